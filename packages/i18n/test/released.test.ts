import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { Project } from '../../../test/support/project.js';

// Apps and libraries commit and publish generated output. Never regenerate these folders.
const released = join(import.meta.dirname, 'released');

const source = `import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
const t = await createI18n(catalog).load('de', { scope: 'shop' });
console.log(t($ => $.cart.items, { count: 2 }), ...t.rich('terms', { b: (inner) => inner.join('!') }), ...t.list('steps'));`;

test.each(fs.readdirSync(released))('output of format %s still runs and compiles', (version) => {
  using app = new Project({ 'main.js': source });
  fs.cpSync(join(released, version), app.dir, { recursive: true });
  expect(app.node(['main.js']).output).toBe('2 Artikel Keyrail Pay\n');
  expectTypes(`${source}\nt('cart.items'); // error: count`, app);
});

test('useLocale renders at once, before the code for older output or an instance has arrived', () => {
  const main = `import { createInstance } from 'i18next';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createI18n, defineCatalog } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { catalog } from './generated/catalog.js';
const defined = defineCatalog({ source: 'en', resources: { en: { a: {} }, sd: { a: {} } } });
for (const i18n of [createI18n(catalog), createI18n(defined, { instance: createInstance() })]) {
  const { I18nProvider, useLocale } = createReactI18n(i18n);
  const Show = () => \`\${useLocale().locale} \${useLocale().dir}\`;
  console.log(renderToString(createElement(I18nProvider, { locale: ['sd', 'de-AT'] }, createElement(Show))));
}`;
  using app = new Project({ 'main.js': main });
  fs.cpSync(join(released, 'v1'), app.dir, { recursive: true });
  expect(app.node(['main.js']).output).toBe('de ltr\nsd rtl\n');
});
