// A function for each message, which holds every locale. A bundler keeps those that are called.
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { compile } from '@inlang/paraglide-js';
import { call, pageFiles } from '../../test/support/page.js';
import { App } from '../support/app.js';

const plugin = fileURLToPath(import.meta.resolve('@inlang/plugin-message-format'));

const idOf = ({ namespace, group, name }) => `${namespace}_${group}_${name}`.toLowerCase();

/** @param {{ one?: string, other: string }} forms */
export function inlangMessage({ one, other }) {
  if (one) {
    const declarations = ['input count', 'local form = count: plural'];
    return [{ declarations, selectors: ['form'], match: { 'form=one': one, 'form=*': other } }];
  }
  if (!other.includes('{sum}')) return other;
  const declarations = ['input sum', 'local euros = sum: number style=currency currency=EUR'];
  return [{ declarations, match: { 'sum=*': other.replace('{sum}', '{euros}') } }];
}

/** Compiles the app's `messages` folder to `paraglide`. @param {App} app @param {string[]} locales */
export async function compileParaglide(app, locales, options) {
  app.write({
    'project.inlang/settings.json': {
      baseLocale: 'en',
      locales,
      modules: [relative(app.dir, plugin)],
      'plugin.inlang.messageFormat': { pathPattern: './messages/{locale}.json' },
    },
  });
  const project = join(app.dir, 'project.inlang');
  await compile({ project, outdir: join(app.dir, 'paraglide'), ...options });
}

/** @type {import('./index.js').Library} */
export const paraglide = {
  name: 'Paraglide',
  async createApp(name, messages) {
    const app = new App(`${name}-paraglide`);
    const locales = Object.keys(messages[0].texts);
    for (const locale of locales) {
      const entries = messages.map((each) => [idOf(each), inlangMessage(each.texts[locale])]);
      app.write({ [`messages/${locale}.json`]: Object.fromEntries(entries) });
    }
    await compileParaglide(app, locales, {
      strategy: ['preferredLanguage', 'baseLocale'],
      isServer: 'import.meta.env.SSR',
      isDevelopment: 'import.meta.env.DEV',
    });
    return app;
  },
  page: (shown) =>
    pageFiles({
      setup: "import { m } from './paraglide/messages.js';",
      texts: shown.map((message) => call(`m.${idOf(message)}`, message.params)),
    }),
  // A key is the message's function, so nothing is looked up. Exporting `m` keeps all the messages.
  server: () => `import { m } from './paraglide/messages.js';
import { overwriteGetLocale } from './paraglide/runtime.js';
export { m };
overwriteGetLocale(() => 'de');
const t = (message, params) => message(params);`,
  key: (message) => `m.${idOf(message)}`,
};
