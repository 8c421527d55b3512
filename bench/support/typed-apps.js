// The same catalog and calls, set up for each library as its own docs advise.
import { join } from 'node:path';
import {
  keyrailWorkload,
  localeFilesOf,
  workloadCatalog,
  workloadSources,
} from '../../test/support/workload.js';
import { compileParaglide, inlangMessage } from '../libraries/paraglide.js';
import { App, benchDir } from './app.js';
import { tsconfig } from './tsc.js';

/** @typedef {import('../../test/support/workload.js').Key} Key */

/**
 * @param {string} name
 * @param {Key[]} keys
 * @param {string} style
 * @param {object} [locales] The locale files and the config, where they are not the workload's.
 * @param {import('./app.js').Build} [build]
 */
export function keyrailApp(name, keys, style, locales, build) {
  const files = { ...keyrailWorkload(keys, style, locales), 'tsconfig.json': tsconfig };
  const app = new App(name, files, build);
  app.keyrail(['generate']);
  return app;
}

/** @param {string} defaultNS @param {false | 'optimize'} enableSelector */
export const i18nextConfig = (defaultNS, enableSelector) => ({
  'i18next.config.js': `export default ${JSON.stringify({
    locales: ['en'],
    extract: { input: ['src/*.ts'], output: 'locales/{{language}}/{{namespace}}.json', defaultNS },
    types: {
      input: ['locales/en/**/*.json'],
      basePath: 'locales/en',
      output: 'src/@types/i18next.d.ts',
      enableSelector,
    },
  })};\n`,
});

const i18nextStyles = {
  strings: {
    open: () => "import { t } from 'i18next';",
    key: ({ namespace, levels }) => `'${namespace}:${levels.join('.')}'`,
  },
  selectors: {
    // Declared, since a call to `getFixedT` in each file would make the peer three times slower.
    open: (namespace) =>
      `import type { TFunction } from 'i18next';\ndeclare const t: TFunction<'${namespace}'>;`,
    key: ({ levels }) => `($) => $.${levels.join('.')}`,
  },
};

/** With the types that `i18next-cli types` writes. */
export function i18nextApp(name, keys, style, locales = localeFilesOf(keys)) {
  const app = new App(name, {
    ...locales,
    ...workloadSources(keys, i18nextStyles[style]),
    ...i18nextConfig(keys[0].namespace, style === 'selectors' && 'optimize'),
    'tsconfig.json': tsconfig,
  });
  app.i18nextCli(['types']);
  return app;
}

/** With the declaration that its `createMessagesDeclaration` option writes, for typed arguments. */
export function nextIntlApp(name, keys) {
  const messages = workloadCatalog(keys, 'icu');
  return new App(name, {
    'messages/en.json': messages,
    'messages/en.d.json.ts': `declare const messages: ${JSON.stringify(messages, null, 2)};\nexport default messages;\n`,
    'src/global.ts': `import type messages from '../messages/en.json';
declare module 'next-intl' {
  interface AppConfig { Messages: typeof messages }
}
`,
    ...workloadSources(keys, {
      open: () => "import { useTranslations } from 'next-intl';\nconst t = useTranslations();",
      key: ({ namespace, levels }) => `'${namespace}.${levels.join('.')}'`,
    }),
    'tsconfig.json': {
      ...tsconfig,
      compilerOptions: { ...tsconfig.compilerOptions, allowArbitraryExtensions: true },
    },
  });
}

/** A message's forms with single braces, which is how typesafe-i18n and Paraglide write them. */
function formsOf({ levels, kind }) {
  const name = levels.at(-1);
  if (kind === 'plural') return { one: `{count} ${name}`, other: `{count} ${name}s` };
  return { other: kind === 'plain' ? `The text of ${name}` : `Hello {name}, ${name}` };
}

/** With the types that its generator writes. That needs TypeScript 5, which the benchmark installs. */
export function typesafeI18nApp(name, keys) {
  const messages = {};
  for (const key of keys) {
    const [page, section, message] = key.levels;
    let group = messages;
    for (const level of [key.namespace, page, section]) group = group[level] ??= {};
    group[message] =
      key.kind === 'plural'
        ? `{count} ${message}{{s}}`
        : formsOf(key).other.replace('}', ':string}');
  }
  const app = new App(name, {
    '.typesafe-i18n.json': { outputPath: './i18n/', generateOnlyTypes: true },
    'i18n/en/index.ts': `export default ${JSON.stringify(messages, null, 2)};\n`,
    ...workloadSources(keys, {
      // Only the types are imported, so the compiler is spared the messages and their loaders.
      open: () =>
        "import type { TranslationFunctions } from '../i18n/i18n-types';\ndeclare const LL: TranslationFunctions;",
      callee: ({ namespace, levels }) => `LL.${namespace}.${levels.join('.')}`,
    }),
    'tsconfig.json': tsconfig,
  });
  app.node([join(benchDir, 'node_modules/typesafe-i18n/cli/typesafe-i18n.mjs'), '--no-watch']);
  return app;
}

/** With declaration files, so that the compiler reads no code. Both layouts have the same ones. */
export async function paraglideApp(name, keys) {
  const idOf = ({ namespace, levels }) => [namespace, ...levels].join('_');
  const app = new App(name, {
    'messages/en.json': Object.fromEntries(
      keys.map((key) => [idOf(key), inlangMessage(formsOf(key))]),
    ),
    ...workloadSources(keys, {
      open: () => "import { m } from '../paraglide/messages.js';",
      callee: (key) => `m.${idOf(key)}`,
    }),
    'tsconfig.json': tsconfig,
  });
  await compileParaglide(app, ['en'], {
    emitTsDeclarations: true,
    outputStructure: 'locale-modules',
  });
  return app;
}

export const untypedApp = (name, keys) =>
  new App(name, {
    ...workloadSources(keys, {
      open: () => 'declare const t: (key: string, params?: object) => string;',
      key: i18nextStyles.strings.key,
    }),
    'tsconfig.json': tsconfig,
  });
