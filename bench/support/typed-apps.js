// The same catalog and calls, set up for each library as its own docs advise.
import {
  keyrailWorkload,
  localeFilesOf,
  workloadCatalog,
  workloadSources,
} from '../../test/support/workload.js';
import { App } from './app.js';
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

export const untypedApp = (name, keys) =>
  new App(name, {
    ...workloadSources(keys, {
      open: () => 'declare const t: (key: string, params?: object) => string;',
      key: i18nextStyles.strings.key,
    }),
    'tsconfig.json': tsconfig,
  });
