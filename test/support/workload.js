// The workload behind the compiler figures and budgets: 20 namespaces with three levels below each,
// one message in 7 with a parameter and one in 27 a plural, and 2,000 calls in 100 files.

const namespaceCount = 20;
export const fileCount = 100;
const callsPerFile = 20;

/** @typedef {{ namespace: string, levels: string[], kind: 'plain' | 'parameter' | 'plural' }} Key */

/** @param {number} size @returns {Key[]} */
export function workloadKeys(size) {
  const width = Math.ceil(Math.cbrt(size / namespaceCount));
  return Array.from({ length: size }, (_, index) => {
    const at = Math.floor(index / namespaceCount);
    return {
      namespace: `ns${index % namespaceCount}`,
      levels: [
        `page${Math.floor(at / width ** 2)}`,
        `section${Math.floor(at / width) % width}`,
        `message${index}`,
      ],
      kind: index % 27 === 0 ? 'plural' : index % 7 === 0 ? 'parameter' : 'plain',
    };
  });
}

/**
 * The catalog by namespace, in i18next's syntax or in ICU's.
 * @param {Key[]} keys
 * @param {'i18next' | 'icu'} [syntax]
 */
export function workloadCatalog(keys, syntax = 'i18next') {
  const catalog = {};
  for (const { namespace, levels, kind } of keys) {
    const [page, section, name] = levels;
    let group = catalog;
    for (const level of [namespace, page, section]) group = group[level] ??= {};
    if (kind === 'plain') group[name] = `The text of ${name}`;
    else if (kind === 'parameter')
      group[name] = `Hello ${syntax === 'icu' ? '{name}' : '{{name}}'}, ${name}`;
    else if (syntax === 'icu') group[name] = `{count, plural, one {# ${name}} other {# ${name}s}}`;
    else
      Object.assign(group, {
        [`${name}_one`]: `{{count}} ${name}`,
        [`${name}_other`]: `{{count}} ${name}s`,
      });
  }
  return catalog;
}

/**
 * The source files. Each uses one namespace, and calls keys spread evenly over it.
 * @param {Key[]} keys
 * @param {{ open(namespace: string): string, key?(key: Key): string, callee?(key: Key): string }} style
 *   `open` gives the lines that define `t`, and `key` the first argument of a call. A library that
 *   has a function for each message gives that as `callee` instead.
 */
export function workloadSources(keys, style) {
  const params = { plain: [], parameter: ["{ name: 'Ada' }"], plural: ['{ count: 2 }'] };
  const callOf = (/** @type {Key} */ key) =>
    style.callee
      ? `${style.callee(key)}(${params[key.kind]})`
      : `t(${[style.key(key), ...params[key.kind]].join(', ')})`;
  const byNamespace = new Map(keys.map((key) => [key.namespace, []]));
  for (const key of keys) byNamespace.get(key.namespace).push(key);
  const groups = [...byNamespace];
  return Object.fromEntries(
    Array.from({ length: fileCount }, (_, file) => {
      const [namespace, own] = groups[file % groups.length];
      const calls = Array.from({ length: callsPerFile }, (_, call) => {
        const key =
          own[((Math.floor(file / groups.length) * callsPerFile + call) * 37) % own.length];
        return `export const text${call}: string = ${callOf(key)};\n`;
      });
      return [`src/file${file}.ts`, `${style.open(namespace)}\n${calls.join('')}`];
    }),
  );
}

const loading = "import { i18n } from './i18n.js';\nconst t = await i18n.load('en'";

/** How Keyrail is called. @type {Record<string, Parameters<typeof workloadSources>[1]>} */
export const keyrailStyles = {
  full: {
    open: () => `${loading});`,
    key: ({ namespace, levels }) => `'${namespace}.${levels.join('.')}'`,
  },
  scoped: {
    open: (namespace) => `${loading}, { scope: '${namespace}' });`,
    key: ({ levels }) => `'${levels.join('.')}'`,
  },
  selectors: {
    open: () => `${loading});`,
    key: ({ namespace, levels }) =>
      `($) => $${namespace.includes('/') ? `['${namespace}']` : `.${namespace}`}.${levels.join('.')}`,
  },
};

/** The catalog as files. @param {Key[]} keys @param {'i18next' | 'icu'} [syntax] */
export const localeFilesOf = (keys, syntax) =>
  Object.fromEntries(
    Object.entries(workloadCatalog(keys, syntax)).map(([name, texts]) => [
      `locales/en/${name}.json`,
      texts,
    ]),
  );

/** The same messages in ICU's syntax, with their config. @param {Key[]} keys */
export const icuFilesOf = (keys) => ({
  ...localeFilesOf(keys, 'icu'),
  'keyrail.config.json': { i18n: { syntax: 'icu' } },
});

/** A whole app for `keyrail generate` and tsc. @param {Key[]} keys @param {string} style */
export function keyrailWorkload(keys, style, locales = localeFilesOf(keys)) {
  return {
    ...locales,
    ...workloadSources(keys, keyrailStyles[style]),
    'src/i18n.ts': `import { createI18n } from 'keyrail/i18n';
import { catalog } from '../generated/catalog.js';
export const i18n = createI18n(catalog);
`,
  };
}

/** Plain react-i18next code, with one namespace to a file. */
export const hookSources = (/** @type {Key[]} */ keys) =>
  workloadSources(keys, {
    open: (namespace) =>
      `import { useTranslation } from 'react-i18next';\nconst { t } = useTranslation('${namespace}');`,
    key: ({ levels }) => `'${levels.join('.')}'`,
  });

/** That code as an app for `keyrail generate` with `declareI18next`. @param {Key[]} keys */
export const declaredWorkload = (
  keys,
  locales = localeFilesOf(keys),
  sources = hookSources(keys),
) => ({
  ...locales,
  ...sources,
  'keyrail.config.json': {
    i18n: {
      declareI18next: true,
      output: 'src/generated',
      i18next: { defaultNS: keys[0].namespace },
    },
  },
});
