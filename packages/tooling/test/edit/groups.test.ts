import { expect, test } from 'vitest';
import { app, keyrailImports, keyrailSetup, locales, verdict } from '../check/support.js';

const imports = `${keyrailImports}import { translateGroup } from 'keyrail/i18n';\n`;
const status = ['shop.status.paid', 'shop.status.sent'];

test.each([
  ["translateGroup(useT(), 'shop.status')", status],
  ["translateGroup(useT({ scope: 'shop' }), ($) => $.status)", status],
  [
    "translateGroup(useT({ scope: 'shop', join: ['common'] }), 'common')",
    ['common.save', 'common.title'],
  ],
  ["export const options = (t) => translateGroup(t, 'shop.status')", status],
  [
    "const all = (key) => translateGroup(useT(), key); all('shop.status')",
    [...status, 'warning call-unresolved'],
  ],
  ["translateGroup(useT(), 'shop.cart', { count: 1 })", ['shop.cart.title', 'shop.cart.items']],
  ["translateGroup(useT(), 'shop.state')", ['error key-unknown shop.state']],
])('%s uses the texts of its group', async (code, keys) => {
  expect(await verdict({ ...keyrailSetup, 'src/a.ts': imports + code })).toEqual(keys);
});

const help = {
  faq: [{ q: 'Q', a: 'A' }],
  size: { s: 'Small', l: 'Large' },
  left: 'They left',
  left_male: 'He left',
};
const code = `${imports}const t = useT({ scope: 'help' });
translateGroup(t, 'faq').map(({ q, a }) => q + a);
translateGroup(t, ($) => $.size).s;
export const left = (gender: string | null) => t('left', { context: gender });`;
const helpApp = (texts = help) =>
  app({ ...locales, ...keyrailSetup, 'locales/en/help.json': texts, 'src/a.ts': code });

test('prune keeps a group, an array of objects and the contexts that a wide one may select', () => {
  const project = helpApp({ ...help, dead: 'Dead' });
  const { status, output } = project.keyrail(['prune', '--write']);
  expect(status, output).toBe(0);
  expect(JSON.parse(project.read('locales/en/help.json'))).toEqual(help);
});

test.each([
  ['faq', 'questions', "translateGroup(t, 'questions')"],
  ['size', 'sizes', '$.sizes).s'],
])('rename follows the group %s', (from, to, call) => {
  const project = helpApp();
  const { status, output } = project.keyrail(['rename', `help.${from}`, `help.${to}`]);
  expect(status, output).toBe(0);
  expect(project.read('src/a.ts')).toContain(call);
  const texts = JSON.parse(project.read('locales/en/help.json'));
  expect([texts[from], texts[to]]).toEqual([undefined, help[from]]);
});

test.each(['help.size.small', 'common.small'])('renaming a member to %s loses nothing', (to) => {
  const project = helpApp();
  expect(project.keyrail(['rename', 'help.size.s', to]).output).toContain('src/a.ts:6');
  expect(JSON.parse(project.read('locales/en/help.json')).size).toEqual(help.size);
});
