import { afterAll, expect, test } from 'vitest';
import { compilerOptions, typescriptDir } from '../../../test/support/compile.js';
import { openEditor } from '../../../test/support/language-server.js';
import { generatedApp, opening } from './shop.js';

const app = generatedApp().write({ 'main.ts': opening, 'tsconfig.json': { compilerOptions } });
const editor = await openEditor(typescriptDir, app.dir, 'main.ts');
afterAll(async () => {
  await editor.close();
  app.remove();
});

test.each([
  ["t('|')", ['common.save', 'shop.hello', 'views/admin.title']],
  ["t('shop.cart.|')", ['shop.cart.items', 'shop.cart.title']],
  ["t('shop.he|', { name: 1 })", ['shop.hello']],
  ["shop('|')", ['cart.title', 'common.save']],
  ["t.rich('|')", ['shop.terms']],
  ['t($ => $.|)', ['common', 'shop']],
  ['t($ => $.shop.cart.|)', ['items', 'title']],
  ['shop.rich($ => $.|)', ['common', 'terms']],
  ["t('shop.bye', { | })", ['name', 'when']],
  ["t('shop.friend', { context: '|' })", ['female', 'male']],
  ["t.rich('shop.terms', { | })", ['link', 'name']],
  ["i18n.load('|')", ['de', 'en']],
  ["i18n.load('de', { scope: '|' })", ['shop', 'shop.cart']],
])('completes %s', async (line, names) => {
  expect(await editor.complete(opening + line)).toEqual(expect.arrayContaining(names));
});

test('offers no context to a message that has none', async () => {
  expect(await editor.complete(`${opening}t('shop.bye', { | })`)).not.toContain('context');
});

test('offers a scoped translator only its own keys', async () => {
  const names = await editor.complete(`${opening}shop.scope('status')('|')`);
  expect(names.filter((name) => !name.startsWith('common.')).sort()).toEqual(['open', 'paid']);
});

test.each([
  ['t($ => $.shop.cart.ti|tle)', 'Your cart', 'shop', '"title"'],
  ['t($ => $.shop.cart.it|ems, { count: 1 })', 'Several items', 'shop', '"items_one"'],
  ['shop($ => $.cart.em|pty)', 'Nothing here', 'shop', '"empty"'],
  ['shop($ => $.common.can|cel)', 'Cancel', 'common', '"cancel"'],
  ['t($ => $.shop.flat.key.mo|re)', 'Flatter', 'shop', '"flat.key.more"'],
  ["t($ => $['views/admin'].ti|tle)", 'Admin', 'views/admin', '"title"'],
])('%s shows its text, and leads to its key in the JSON', async (line, text, namespace, key) => {
  expect(await editor.hover(opening + line)).toContain(text);
  const { file, line: row, column } = await editor.define(opening + line);
  expect(file).toBe(app.path(`locales/en/${namespace}.json`));
  const found = app.read(`locales/en/${namespace}.json`).split('\n')[row - 1];
  expect(found.slice(column - 1, column - 1 + key.length)).toBe(key);
});
