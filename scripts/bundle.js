// Assembles the root `keyrail` package from the built workspaces. The root's `exports` is the list
// of entries: a `types` path of dist/types/<workspace>/<file>.d.ts names the file to start from.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build } from 'rolldown';

const root = join(import.meta.dirname, '..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** @param {string} file `<workspace>/<path>` */
const built = (file) => join(root, 'packages', file.replace('/', '/dist/'));

/** Output name to `<workspace>/<path>`, both without an extension. */
const entries = new Map(
  Object.values(manifest.exports)
    .filter((target) => target.types)
    .map((target) => [
      target.default.slice('./dist/'.length, -'.js'.length),
      target.types.slice('./dist/types/'.length, -'.d.ts'.length),
    ]),
);

/** Entries that are run or loaded by path, and not imported. */
const programs = [
  ['cli', 'tooling/cli'],
  ['next-loader', 'tooling/plugins/next-loader'],
];

const copied = new Set();

/**
 * Copies a declaration file and those it imports, with workspace names made relative.
 * @param {string} file
 */
function copyDeclarations(file) {
  if (copied.has(file)) return;
  copied.add(file);
  const folder = posix.dirname(file);
  const text = readFileSync(`${built(file)}.d.ts`, 'utf8').replace(
    /^(?! *\/?\*).*/gm, // Doc comments show imports too; those stay as written.
    (line) =>
      line.replace(/(from |import\()['"](\.[^'"]+|@keyrail\/[^'"]+)['"]/g, (_, keyword, name) => {
        const [, workspace, entry = 'index'] = /^@keyrail\/(\w+)(?:\/(.+))?$/.exec(name) ?? [];
        const target = workspace
          ? `${workspace}/${entry}`
          : posix.join(folder, name.replace(/\.js$/, ''));
        copyDeclarations(target);
        return `${keyword}'${posix.relative(folder, target).replace(/^(?!\.)/, './')}.js'`;
      }),
  );
  const target = join(root, 'dist/types', `${file}.d.ts`);
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, text);
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const file of entries.values()) copyDeclarations(file);

/** @param {[string, string][]} inputs */
const bundle = (inputs) =>
  build({
    input: Object.fromEntries(inputs.map(([name, file]) => [name, `${built(file)}.js`])),
    platform: 'neutral',
    // An entry keeps its 'use client', and test/next.test.ts builds a Next app to be sure.
    onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    external: (id) => /^(?!@keyrail\/)[@a-z][\w-]+/.test(id),
    output: { dir: join(root, 'dist'), format: 'esm', chunkFileNames: 'chunks/[name]-[hash].js' },
  });

// `keyrail/env` is one file with no shared chunks: most of its start-up time is loading files.
await bundle([...entries].filter(([name]) => name === 'env'));
await bundle([...entries, ...programs].filter(([name]) => name !== 'env'));
chmodSync(join(root, 'dist/cli.js'), 0o755);
copyFileSync(built('tooling/config/schema.json'), join(root, 'dist/schema.json'));
