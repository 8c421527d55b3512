import { afterAll, expect, test } from 'vitest';
import { compilerOptions, typescriptDir } from '../../../../test/support/compile.js';
import { openEditor } from '../../../../test/support/language-server.js';
import { declaredApp } from './app.js';

const opening = `import { t as global } from 'i18next';
import { Trans, useTranslation } from 'react-i18next';
const { t } = useTranslation('shop');
`;
const app = declaredApp().write({ 'main.tsx': opening, 'tsconfig.json': { compilerOptions } });
const editor = await openEditor(typescriptDir, app.dir, 'main.tsx');
afterAll(async () => {
  await editor.close();
  app.remove();
});

test.each([
  ["t('|')", ['title', 'cart.items']],
  ["t('cart.|')", ['cart.items', 'cart.title']],
  ["t('he|', { name: 1 })", ['hello']],
  ["global('shop:|')", ['shop:title']],
  ["t('hello', { | })", ['name']],
  ['<Trans t={t} i18nKey="|" />', ['title', 'cart.items']],
  ["useTranslation('|')", ['common', 'shop']],
])('completes %s', async (line, names) => {
  expect(await editor.complete(opening + line)).toEqual(expect.arrayContaining(names));
});
