// The app that every row of the matrix installs Keyrail into.
import fs from 'node:fs';
import { join } from 'node:path';
import { entriesOf } from '../../scripts/entries.js';

export const manifest = JSON.parse(
  fs.readFileSync(join(import.meta.dirname, '../../package.json'), 'utf8'),
);

/** @param {boolean} hasReact */
export const entryNames = (hasReact) =>
  entriesOf(manifest)
    .map(({ subpath }) => `keyrail/${subpath}`)
    .filter((name) => hasReact || !/\/(react|testing)$/.test(name));

export const locales = {
  'keyrail.config.json': { i18n: { output: 'src/generated' } },
  'locales/en/shop.json': {
    title: 'Shop',
    offer: 'Save <b>now</b>',
    items_one: '{{count}} item',
    items_other: '{{count}} items',
  },
  'locales/pl/shop.json': {
    offer: 'Oszczędź <b>teraz</b>',
    items_one: 'produkt',
    items_few: 'produkty',
    items_many: '{{count}} produktów',
  },
};

const body = `const schema = defineEnv({
  server: { cart: { size: field.integer() } },
  flags: { beta: feature.toggle() },
});
const { config, flag } = createEnv(schema, { source: { CART_SIZE: '5', FEATURE_BETA: 'on' } });

async function summary() {
  const t = await createI18n(catalog).load('pl-PL', { scope: 'shop' });
  return [t('items', { count: config('cart.size') }), t(($) => $.title), flag('beta')].join(' ');
}
`;

/** What `summary()` gives: a Polish plural, an English fallback and a flag. */
export const summaryText = '5 produktów Shop true';

const imports = `import { createEnv, defineEnv, feature, field } from 'keyrail/env';
import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
`;
const requires = imports.replace(/import (.*) from (.*);/g, 'const $1 = require($2);');

export const javascript = {
  module: `${imports}${body}export { summary };\n`,
  commonjs: `${requires}${body}module.exports = { summary };\n`,
};

/** @param {boolean} hasReact */
export const typescript = (hasReact) => ({
  'src/summary.ts': javascript.module,
  'src/main.ts': `import { summary } from './summary.js';\nsummary().then(console.log);\n`,
  'src/entries.ts': entryNames(hasReact)
    .map((name, index) => `export * as entry${index} from '${name}';\n`)
    .join(''),
  // The exports make the compiler name Keyrail's types in the declarations that it writes.
  'src/mistakes.ts': `${imports}
export const schema = defineEnv({ public: { URL: field.url() }, flags: { beta: feature.toggle() } });
export const { env, flag } = createEnv(schema);
export const i18n = createI18n(catalog);
export async function mistakes() {
  const t = await i18n.load('en', { scope: 'shop' });
  // @ts-expect-error
  t('items');
  // @ts-expect-error
  t('titel');
  // @ts-expect-error
  flag('alpha');
  // @ts-expect-error
  env('URL');
  return t;
}
`,
});

export const jestTest = (head) => `${head}
test('translates', async () => expect(await summary()).toBe('${summaryText}'));
`;
