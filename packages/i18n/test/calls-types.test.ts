import { afterAll, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { generatedApp, opening } from './shop.js';

const app = generatedApp();
afterAll(() => app.remove());

const imports = `
import { createLocaleStore, createMessageFactory, defineCatalog, type Message } from 'keyrail/i18n';
import { translateMessage, tryTranslate, withPostProcess } from 'keyrail/i18n';
export const msg = createMessageFactory(catalog);`;
const check = (source: string) => expectTypes(opening + imports + source, app);

test('a message is checked where it is made', () => {
  check(`
    msg('common.save');
    msg('shop.hello', { name: 'Ada' });
    msg($ => $.shop.cart.items, { count: 1 });
    msg('shop.friend', { context: 'male' });
    msg('shop.helo'); // error: Argument of type '"shop.helo"' is not assignable
    msg('shop.hello'); // error: MissingParameters<"name">
    msg('shop.hello', { nmae: 'Ada' }); // error: nmae
    msg('shop.cart.items', { count: '1' }); // error: Type 'string' is not assignable
    msg('shop.steps', { amount: 1 }); // error: UseListForAnArrayMessage
    msg($ => $.shop.hello, {}); // error: name
    const byHand: Message<Catalog> = { key: 'shop.hello' }; // error: ~checkedAgainst
    const inShop: Message<Catalog, \`shop.\${string}\`> = msg('common.save'); // error: not assignable
  `);
});

test('a message needs a translator that has its key', () => {
  check(`
    const notices: Message<Catalog>[] = [msg('shop.hello', { name: 'Ada' }), msg($ => $.common.save)];
    const toast = (message: Message<Catalog>) => translateMessage(t, message);
    notices.map(toast);
    translateMessage(shop, msg('shop.cart.title')) + translateMessage(shop, msg('common.save'));
    const show = (own: TranslatorFor<Catalog, 'common'>) => translateMessage(own, msg('common.save'));
    translateMessage(shop, msg('views/admin.title')); // error: not assignable
    translateMessage(shop, notices[0]); // error: not assignable
    const either = await i18n.load('de', { scope: Math.random() ? 'shop' : 'common' });
    translateMessage(either, msg('common.save')); // error: not assignable
    const other = createMessageFactory(defineCatalog({ source: 'en', resources: { en: { a: { b: 'B' } } } }));
    translateMessage(t, other('a.b')); // error: not assignable
  `);
});

test('a run-time key needs a fallback', () => {
  check(`
    declare const issue: { code: string; values: Record<string, string | number> };
    const text: string = tryTranslate(shop, issue.code, issue.values) ?? shop('hello', { name: 'Ada' });
    const bare: string = tryTranslate(shop, issue.code); // error: 'undefined' is not assignable
    tryTranslate(shop, issue.code) ?? shop('hello'); // error: MissingParameters<"name">
  `);
});

test("a store's translator and a post-processed one keep their keys", () => {
  check(`
    const live = createLocaleStore().translator(i18n, { scope: 'shop', join: ['common'] });
    const shout = withPostProcess(shop, 'shout');
    same<typeof live, typeof shop>();
    same<typeof shout, typeof shop>();
    live('hello'); // error: MissingParameters<"name">
    shout('save'); // error: not assignable
    createLocaleStore().translator(i18n, { scope: 'shpo' }); // error: Type '"shpo"' is not assignable
  `);
});
