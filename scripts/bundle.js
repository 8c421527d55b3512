// Assembles the root `keyrail` package from the built workspaces.
import { chmodSync, copyFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { build } from 'rolldown';
import { copyForLazyCode } from './copy-for-lazy-code.js';
import { entriesOf, oldCompilerNotice } from './entries.js';

const root = join(import.meta.dirname, '..');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** @param {string} file `<workspace>/<path>` */
const built = (file) => join(root, 'packages', file.replace('/', '/dist/'));

const entries = entriesOf(manifest);

/** Files that are run or loaded by path, and not imported. */
const programs = [
  { name: 'cli', source: 'tooling/cli' },
  { name: 'next-loader', source: 'tooling/plugins/next-loader' },
];

/** @param {string} path @param {string} text */
function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text);
}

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
  write(`dist/types/${file}.d.ts`, text);
}

/**
 * @param {{ name: string, source: string }[]} inputs
 * @param {import('rolldown').OutputOptions} output
 * @param {import('rolldown').Plugin[]} [plugins]
 */
const bundle = (inputs, output, plugins = []) =>
  build({
    plugins,
    input: Object.fromEntries(inputs.map(({ name, source }) => [name, `${built(source)}.js`])),
    platform: 'neutral',
    // An entry keeps its 'use client', and test/next.test.ts builds a Next app to be sure.
    onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    external: (id) => /^(?!@keyrail\/)[@a-z][\w-]+/.test(id),
    output: { chunkFileNames: 'chunks/[name]-[hash].js', ...output },
  });

/**
 * Most of an entry's start-up time is loading files. So `keyrail/env` is one file, and the i18n
 * runtime shares no chunks with the tools.
 * @type {typeof bundle}
 */
async function bundleAll(inputs, output) {
  const env = inputs.filter(({ name }) => name === 'env');
  const i18n = inputs.filter(({ source }) => source.startsWith('i18n/'));
  const others = inputs.filter((input) => !env.includes(input) && !i18n.includes(input));
  // Node scans all of it at each start. The doc comments that editors show are in the types.
  await bundle(env, { ...output, comments: { jsdoc: false } });
  await bundle(i18n, output, [copyForLazyCode]);
  await bundle(others, output);
}

const commonJsManifest = '{ "type": "commonjs", "sideEffects": false }\n';

/**
 * The types exist once, so that a value from an ES module fits a parameter in CommonJS. They count
 * as CommonJS, since both formats can import that.
 */
function writeTypes() {
  write('dist/types/package.json', commonJsManifest);
  for (const { source } of entries) {
    copyDeclarations(source);
    write(`dist/types/${source}.d.mts`, `export * from './${posix.basename(source)}.js';\n`);
  }
  write(oldCompilerNotice, '// Keyrail needs TypeScript 5.4 or later.\n');
}

/** Files are named as they are imported, so that one pattern maps them for Jest 27. */
async function writeCommonJs() {
  write('dist/cjs/package.json', commonJsManifest);
  await bundleAll(
    entries.filter(({ isPlugin }) => !isPlugin).map((each) => ({ ...each, name: each.subpath })),
    // Jest cannot run `import()` without a flag.
    { dir: join(root, 'dist/cjs'), format: 'cjs', strict: true, dynamicImportInCjs: false },
  );
  // Node itself loads a build tool's config, and can require an ES module.
  for (const { name, subpath } of entries.filter(({ isPlugin }) => isPlugin)) {
    const module = posix.relative(posix.dirname(`cjs/${subpath}`), `${name}.js`);
    write(`dist/cjs/${subpath}.js`, `module.exports = require('${module}');\n`);
  }
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
writeTypes();
await bundleAll([...entries, ...programs], { dir: join(root, 'dist'), format: 'esm' });
await writeCommonJs();
chmodSync(join(root, 'dist/cli.js'), 0o755);
copyFileSync(built('tooling/config/schema.json'), join(root, 'dist/schema.json'));
