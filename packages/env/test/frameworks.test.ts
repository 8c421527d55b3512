import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';
import { loadEnvFiles } from '../src/node.js';

const shell = { V_SHELL: 'shell' };

/** Loads each folder with the real package, in a process whose environment it may change. */
const loaders = {
  next: `import next from '@next/env';
    const load = (dir) => ({ ...next.loadEnvConfig(dir, false, console, true).combinedEnv });`,
  vite: `import { loadEnv } from 'vite';
    const load = (dir) => loadEnv('production', dir, 'V_');`,
};

const known = [
  { '.env': 'V_A=pa$word' },
  { '.env': "V_A='pa$word'\nV_B=pa\\$word" },
  { '.env': 'V_B=b\nV_A=${V_B:-d}' },
  { '.env': 'V_B=b', '.env.local': 'V_A=${V_B}' },
  { '.env': '\ufeffV_A=1\nV_B=2' },
  { '.env': 'V_A="{"a":1}"' },
  { '.env': 'V_A: 1' },
  { '.env': 'V_A=$2b$10$N9qo8uLOickgx2' },
  { '.env': 'V_A=1\nV_SHELL=file', '.env.local': 'V_A=2', '.env.production': 'V_A=3' },
  { '.env': 'V_A=${V_NONE-d}\nV_B=${V_SHELL:+x}' },
];

// A value refers only to later letters: on a cycle the real ones never return.
const valueFor = (later: string[]) => {
  const references = [...later, 'V_SHELL'].flatMap((name) => [`$${name}/`, `\${${name}:-d}`]);
  const piece = fc.constantFrom(
    'x',
    ' ',
    '#',
    '\\$',
    '\\n',
    '"',
    '$none/',
    '$1/',
    '${V_SHELL}',
    ...references,
  );
  return fc
    .tuple(fc.constantFrom('', '', '"', "'"), fc.array(piece, { maxLength: 3 }))
    .map(([quote, pieces]) => quote + pieces.join('') + quote);
};
const letters = ['V_A', 'V_B', 'V_C'];
const file = fc
  .tuple(...letters.map((name, at) => valueFor(letters.slice(at + 1)).map((v) => `${name}=${v}`)))
  .chain((lines) => fc.shuffledSubarray(lines))
  .map((lines) => lines.join('\n'));
const random = fc.sample(fc.record({ '.env': file, '.env.local': file }), {
  seed: 1,
  numRuns: 400,
});

describe.each(['next', 'vite'] as const)('%s', (order) => {
  test('a variable is reported exactly when the real one reads it differently', () => {
    const cases = [...known, ...random];
    using project = new Project({
      'load.js': `${loaders[order]}
        const own = (all) => Object.entries(all).filter(([name]) => name.startsWith('V_'));
        console.log(JSON.stringify(Array.from({ length: ${cases.length} }, (_, at) => own(load('case' + at)))));`,
    });
    for (const [at, files] of cases.entries()) {
      for (const [name, text] of Object.entries(files))
        project.write({ [`case${at}/${name}`]: text });
    }
    const real = JSON.parse(project.node(['load.js'], { ...shell, NODE_ENV: 'production' }).stdout);
    const counts = cases.map((files, at) => {
      const dir = project.path(`case${at}`);
      const { values, diagnostics } = loadEnvFiles({ dir, mode: 'production', order, shell });
      const theirs = new Map(real[at]);
      const differing = Object.keys(values).filter(
        (key) => values[key] !== (theirs.get(key) ?? ''),
      );
      const reported = diagnostics.filter(({ code }) => code === 'env-read-differently');
      // A finding leaves out a name that may be a piece of a value.
      const nameAt = ({ file, line }) => /V_\w/.exec(files[file].split(/\r\n?|\n/)[line - 1])[0];
      expect(reported.map(nameAt).sort(), JSON.stringify(files)).toEqual(differing.sort());
      return differing.length;
    });
    expect(counts.slice(0, known.length).join('')).toBe(
      order === 'next' ? '1111000102' : '1100111100',
    );
  });

  test('UTF-16 is reported once, and a value that would loop is reported too', () => {
    using project = new Project(
      { '.env': Buffer.from('\ufeffA=1\nB=2', 'utf16le'), '.env.local': "C='$&'\nD=x${C}" },
      { link: false },
    );
    const { diagnostics } = loadEnvFiles({ dir: project.dir, order, shell: {} });
    expect(diagnostics).toMatchObject([
      { key: 'D', line: 2 },
      { file: '.env', message: expect.stringContaining('would read nothing') },
    ]);
  });
});
