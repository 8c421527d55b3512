// The entries of the root package. Its `exports` is the one list of them. To add one, write
//   "./env/x": { "types": "./dist/types/env/x.d.ts", "default": "./dist/env-x.js" }
// and run `npm run api`, which derives the other conditions and `typesVersions`.

/**
 * @typedef {object} Entry
 * @property {string} subpath What follows `keyrail/` in an import.
 * @property {string} name The ES module in dist, without its extension.
 * @property {string} source The built module as `<workspace>/<path>`, without its extension.
 * @property {boolean} isPlugin Whether a build tool loads it, and not the app.
 */

/**
 * What an older compiler gets in place of our types, in which it would take `NoInfer` for `any`.
 * The file is no module, so each import gives an error that shows this name.
 */
export const oldCompilerNotice = './dist/keyrail-needs-typescript-5.4-or-later.d.ts';
const oldCompilers = '<5.4';

/** @returns {Entry[]} */
export function entriesOf(manifest) {
  return Object.entries(manifest.exports)
    .filter(([, target]) => target.types)
    .map(([key, target]) => {
      const types = target.types.default ?? target.types;
      const source = types.slice('./dist/types/'.length, -'.d.ts'.length);
      return {
        subpath: key.slice('./'.length),
        name: target.default.slice('./dist/'.length, -'.js'.length),
        source,
        isPlugin: source.startsWith('tooling/'),
      };
    });
}

/** @param {Entry} entry */
const typesOf = ({ source }) => `./dist/types/${source}.d.ts`;

/** @param {Entry} entry */
const conditionsOf = (entry) => ({
  ...(!entry.isPlugin && { [`types@${oldCompilers}`]: oldCompilerNotice }),
  types: { import: `./dist/types/${entry.source}.d.mts`, default: typesOf(entry) },
  require: `./dist/cjs/${entry.subpath}.js`,
  default: `./dist/${entry.name}.js`,
});

/** The manifest with all that follows from its entries. */
export function completeManifest(manifest) {
  const entries = entriesOf(manifest);
  /** @param {(entry: Entry) => string} fileOf */
  const paths = (fileOf) => ({
    ...Object.fromEntries(entries.map((entry) => [entry.subpath, [fileOf(entry)]])),
    'schema.json': [manifest.exports['./schema.json']],
  });
  return {
    ...manifest,
    exports: {
      ...manifest.exports,
      ...Object.fromEntries(entries.map((entry) => [`./${entry.subpath}`, conditionsOf(entry)])),
    },
    // For `node10` resolution, which does not read `exports`.
    typesVersions: {
      [oldCompilers]: paths((entry) => (entry.isPlugin ? typesOf(entry) : oldCompilerNotice)),
      '*': paths(typesOf),
    },
  };
}
