import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { compatTools } from '../../test/compat/tools.js';
import { benchDir } from './app.js';

export const compilers = {
  7: join(benchDir, '../node_modules/typescript'),
  5.9: compatTools().typescript5,
};

export const tsconfig = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    target: 'es2023',
    module: 'preserve',
    types: [],
    skipLibCheck: true,
  },
  include: ['src'],
};

/**
 * Checks an app, and gives the compiler's own "Total time" and "Memory used". Any error ends the
 * benchmark, since it would come from the set-up, unless `tolerate` matches the output.
 * @param {import('./app.js').App} app
 * @param {7 | 5.9} version
 * @param {RegExp} [tolerate]
 * @returns {{ value: number, megabytes: number, note?: string }}
 */
export function typeCheck(app, version = 7, tolerate = undefined) {
  const { status, stdout } = app.node(
    [
      '--max-old-space-size=8192',
      join(compilers[version], 'bin/tsc'),
      '--extendedDiagnostics',
      '--pretty',
      'false',
    ],
    { allow: tolerate ? [0, 1, 2] : [0] },
  );
  const note = status === 0 ? undefined : tolerate.exec(stdout)?.[0];
  if (status !== 0 && !note) throw new Error(`tsc failed in ${app.dir}:\n${stdout.slice(0, 2000)}`);
  const read = (label) => Number(new RegExp(`^${label}: +([\\d.]+)`, 'm').exec(stdout)[1]);
  return { value: read('Total time') * 1000, megabytes: read('Memory used') / 1024, note };
}

/**
 * Ends the benchmark unless the app refuses a wrong key. Types that are not in effect are very fast.
 * @param {import('./app.js').App} app
 * @param {string} code A module with a wrong key.
 */
export function assertRefuses(app, code) {
  const file = 'src/wrong.ts';
  app.write({ [file]: code });
  const { stdout } = app.node([join(compilers[7], 'bin/tsc'), '--pretty', 'false'], {
    allow: [0, 1, 2],
  });
  fs.rmSync(join(app.dir, file));
  assert.ok(stdout.includes(file), `The types in ${app.dir} accept a wrong key.`);
}
