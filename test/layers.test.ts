import fs from 'node:fs';
import { join, posix } from 'node:path';
import { expect, test } from 'vitest';
import { repo } from './support/project.js';

/** Each source file's relative imports, type imports too, by its path from `packages`. */
const imports = new Map(
  fs
    .readdirSync(join(repo, 'packages'))
    .flatMap((name) =>
      fs
        .readdirSync(join(repo, 'packages', name, 'src'), { recursive: true })
        .map((file) => `${name}/src/${file}`),
    )
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const text = fs
        .readFileSync(join(repo, 'packages', file), 'utf8')
        .replace(/\/\*.*?\*\/|`[^`]*`/gs, '');
      const names = Array.from(
        text.matchAll(/(?:from |import\()'(\.[^']*)\.js'/g),
        ([, name]) => name,
      );
      return [file, names.map((name) => posix.join(posix.dirname(file), `${name}.ts`))];
    }),
);

test('no import runs in a circle', () => {
  const done = new Set();
  const circles = [];
  const visit = (file, trail) => {
    if (trail.includes(file))
      return circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    if (done.has(file)) return;
    for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
    done.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
  expect(imports.size).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});

/** The tooling's folders, lowest first, as docs/architecture.md gives them. */
const layers = [
  ['errors.ts', 'collections.ts'],
  ['files'],
  ['config'],
  ['workspace'],
  ['reports'],
  ['analysis', 'env', 'generate'],
  ['rules', 'edits', 'init', 'plugins'],
  ['commands', 'next.ts', 'vite.ts'],
  ['cli.ts'],
];

test('no import of the tooling runs upward or sideways', () => {
  const folderOf = (file) => file.split('/')[2];
  const levelOf = (file) => layers.findIndex((names) => names.includes(folderOf(file)));
  const wrong = [...imports]
    .filter(([file]) => file.startsWith('tooling/'))
    .flatMap(([file, targets]) =>
      targets
        .filter((target) => folderOf(target) !== folderOf(file) && levelOf(target) >= levelOf(file))
        .map((target) => `${file} → ${target}`),
    );
  expect(wrong).toEqual([]);
});
