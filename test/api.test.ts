import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { completeManifest } from '../scripts/entries.js';
import { Project, repo } from './support/project.js';

const read = (file: string) => fs.readFileSync(join(repo, file), 'utf8');
const manifest = JSON.parse(read('package.json'));
const section = (title: string, body: string) => `==== ${title}\n${body.trim()}\n`;

function declarations() {
  const files = fs.readdirSync(join(repo, 'dist/types'), { recursive: true, encoding: 'utf8' });
  return files
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => file.replaceAll('\\', '/'))
    .sort()
    .map((file) => {
      const code = read(`dist/types/${file}`).replace(
        /^ *\/\*\*.*?\*\/\n|^import [^\n]*\n|^export \{\};\n/gms,
        '',
      );
      return section(file, code);
    });
}

function commands() {
  using app = new Project();
  const usage = app.keyrail(['--help']).stdout;
  return Array.from(usage.matchAll(/^ {2}(\w+) /gm), ([, name]) =>
    section(`keyrail ${name}`, app.keyrail([name, '--help']).stdout),
  );
}

test('api-report.txt shows the public API. `npm run api` writes it anew', async () => {
  const entries = Object.entries(completeManifest(manifest).exports).map(
    ([name, target]) =>
      `keyrail${name.slice(1)}: ${target.types?.default.replace('./dist/types/', '') ?? 'JSON'}`,
  );
  const config = JSON.stringify(
    JSON.parse(read('dist/schema.json')),
    (key, value) => (key === 'description' ? undefined : value),
    1,
  );
  const report = [
    'Written by `npm run api`. What the entries export is public, and so is the shape of what that refers to.\n',
    section('entries', entries.join('\n')),
    ...declarations(),
    ...commands(),
    section('keyrail.config.json', config),
  ];
  await expect(report.join('\n')).toMatchFileSnapshot('../api-report.txt');
});

test('package.json gives each entry to every resolver. `npm run api` completes it', async () => {
  const text = `${JSON.stringify(completeManifest(manifest), null, 2)}\n`;
  await expect(text).toMatchFileSnapshot('../package.json');
});
