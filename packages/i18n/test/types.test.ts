import { afterAll, describe, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { en, generatedApp, localeFiles, opening } from './shop.js';

const app = generatedApp();
afterAll(() => app.remove());
const check = (source: string, options?: object) => expectTypes(opening + source, app, options);

/** Checks the calls as written, and again with each key spelled as a selector. */
function checkBothWays(source: string) {
  const selectors = source
    .replace(/\('([\w.]+)'(?=[,)])/g, '($ => $.$1')
    .replace(/MissingParameters<(".+")>/g, "Type '$1' is not assignable to type 'never'")
    .replace('UseListForAnArrayMessage', `Type '"list"' is not assignable to type '"text"'`)
    .replace('NotAnArrayMessage', `Type '"text"' is not assignable to type '"list"'`);
  check(source + selectors);
}

describe('what must not compile', () => {
  test('unknown keys, with the nearest group to choose from', () => {
    check(`
      t('shop.status.piad'); // error: Argument of type '"shop.status.piad"' is not assignable to parameter of type '"shop.status.open" | "shop.status.paid"'
      t('shop.status'); // error: Argument of type '"shop.status"' is not assignable to parameter of type '"shop.status.open" | "shop.status.paid"'
      t('shop.cart.items_one'); // error: is not assignable to parameter of type
      t('__proto__'); // error: is not assignable to parameter of type
      t('toString'); // error: is not assignable to parameter of type
      t('nope', { name: 'Ada' }); // error: Argument of type '"nope"' is not assignable
      t('' as string); // error: SelectorOrKeyNarrowedWithHas
      t($ => $.shop.cart.titel); // error: Property 'titel' does not exist
      t($ => $.shop.cart); // error: Property ''~message'' is missing
      t($ => $.shop.cart, { count: 1 }); // error: Property ''~message'' is missing
      t($ => 'shop.cart.title'); // error: Type 'string' is not assignable to type 'MessageThatNeedsNoParameters'
    `);
  });

  test('keys outside a scope and its joins', async () => {
    check(`
      shop('cart.title') + shop('common.save') + shop.scope('cart')('title');
      shop($ => $.cart.title) + shop($ => $.common.save) + shop.scope('cart')($ => $.title);
      shop.scope('cart')('common.save') + t.scope('shop.cart')('title');
      shop('shop.cart.title'); // error: Argument of type '"shop.cart.title"' is not assignable
      shop('views/admin.title'); // error: is not assignable to parameter of type
      shop('save'); // error: is not assignable to parameter of type
      shop($ => $['views/admin'].title); // error: views/admin
      shop.scope('cart')('hello'); // error: is not assignable to parameter of type
      shop.scope('crat'); // error: Argument of type '"crat"' is not assignable
      t.scope('shop')('common.save'); // error: is not assignable to parameter of type
      i18n.load('de', { scope: 'shpo' }); // error: Type '"shpo"' is not assignable
      i18n.load('de', { scope: 'shop', join: ['comon'] }); // error: Type '"comon"' is not assignable
      const either = await i18n.load('de', { scope: Math.random() ? 'shop.cart' : 'views/admin' });
      either('title');
      either('empty'); // error: is not assignable to parameter of type
      const joined = await i18n.load('de', { join: ['shop.cart'] });
      joined('shop.cart.title') + joined($ => $.shop.cart.title) + joined.scope('shop.cart')('title');
      joined('shop.length'); // error: is not assignable to parameter of type
      joined($ => $.shop.length); // error: Property 'length' does not exist
    `);
  });

  test("i18next's spelling of a key, with Keyrail's to take its place", () => {
    check(`
      t('shop:cart.title'); // error: Argument of type '"shop:cart.title"' is not assignable to parameter of type '"shop.cart.title"'.
      t('shop:hello', { name: 'Ada' }); // error: parameter of type '"shop.hello"'.
      t.rich('views/admin:title'); // error: parameter of type '"views/admin.title"'.
      shop('shop:cart.title'); // error: parameter of type '"cart.title"'.
      shop('common:save'); // error: parameter of type '"common.save"'.
      shop.scope('cart')('shop:cart.title'); // error: parameter of type '"title"'.
      t('shop:status.piad'); // error: parameter of type '"shop.status.open" | "shop.status.paid"'.
    `);
  });

  test('a key that only some of a union of scopes have', () => {
    check(`
      declare const scope: 'shop.cart' | 'views/admin';
      const either = await i18n.load('de', { scope, join: ['shop.status'] });
      either('title') + either($ => $.title) + either('shop.status.open');
      either('empty'); // error: parameter of type 'NotEveryScopeHasThisKey<"views/admin">'
      either('titel'); // error: "title"
      declare const key: string;
      if (either.has(key)) {
        same<typeof key, 'title' | 'shop.status.open' | 'shop.status.paid'>();
        either(key);
      }
    `);
  });

  test('unknown locales', () => {
    check(`
      same<Locale<Catalog>, 'de' | 'en'>();
      same<typeof t.locale, 'de' | 'en'>();
      const locale: Locale<Catalog> = 'fr'; // error: Type '"fr"' is not assignable
      i18n.load('fr-CA'); i18n.load('' as string); i18n.load(['fr', 'de']); i18n.load(undefined);
    `);
  });

  test('missing, misspelt and extra parameters', () => {
    checkBothWays(`
      t('shop.hello', { name: 'Ada' }) + t.html('shop.hello', { name: 1 });
      t('shop.hello'); // error: MissingParameters<"name">
      t.html('shop.bye'); // error: MissingParameters<"name, when">
      t('shop.bye', { name: 'Ada' }); // error: Property 'when' is missing
      t('shop.hello', { nmae: 'Ada' }); // error: 'nmae' does not exist in type
      t('shop.hello', { name: 'Ada', age: 3 }); // error: 'age' does not exist in type
      t('shop.hello', undefined); // error: 'undefined' is not assignable
      t('shop.hello', { name: undefined }); // error: 'undefined' is not assignable
      t('shop.hello', { name: {} }); // error: is not assignable to type 'string | number | bigint'
      t('shop.hello', { name: 'Ada' }, 1); // error: Expected 1-2 arguments
      t('shop.cart.title', { name: 'Ada' }); // error: MessageTakesNoParameters
      t('shop.cart.title', 'a default'); // error: MessageTakesNoParameters
    `);
  });

  test('wrong plurals and contexts', () => {
    checkBothWays(`
      t('shop.cart.items', { count: 2 }) + t('shop.cart.items', { count: 2n });
      t('shop.cart.items'); // error: MissingParameters<"count">
      t('shop.cart.items', { count: '2' }); // error: Type 'string' is not assignable to type 'number | bigint'
      t('shop.cart.items', { count: 2, ordinal: true }); // error: 'ordinal' does not exist
      t('shop.place', { count: 2, ordinal: true });
      t('shop.place', { count: 2 }); // error: Property 'ordinal' is missing
      t('shop.place', { count: 2, ordinal: false }); // error: Type 'false' is not assignable to type 'true'
      t('shop.friend') + t('shop.friend', { context: 'male' }) + t('shop.friend_male');
      t('shop.friend', { context: 'female', name: 'Ada' });
      t('shop.friend', { context: 'female' }); // error: name
      t('shop.friend', { context: 'robot' }); // error: Type '"robot"' is not assignable
    `);
  });

  test('values that do not suit their format or shape', () => {
    checkBothWays(`
      t('shop.total', { amount: 1, formatParams: { amount: { currency: 'USD' } } });
      t('shop.total', { amount: '1' }); // error: Type 'string' is not assignable to type 'number | bigint'
      t('shop.stock', { amount: '1' }); // error: Type 'string' is not assignable to type 'number | bigint'
      t('shop.due', { day: new Date() }) + t('shop.due', { day: 0 });
      t('shop.due', { day: '2026-01-01' }); // error: Type 'string' is not assignable to type 'number | Date'
      t('shop.ago', { days: new Date() }); // error: Type 'Date' is not assignable to type 'number'
      t('shop.with', { names: 'Ada' }); // error: Type 'string' is not assignable to type 'readonly string[]'
      t('shop.account', { user: { name: 'Ada' } });
      t('shop.account', { user: 'Ada' }); // error: Type 'string' is not assignable to type '{ name:
      t('shop.account', { user: { nmae: 'Ada' } }); // error: 'nmae' does not exist
    `);
  });

  test('parameters that a reference needs', () => {
    checkBothWays(`
      t('shop.footer', { author: 'Ada' }) + t('shop.fixed');
      t('shop.footer'); // error: MissingParameters<"author">
    `);
  });

  test('an array as a text, and a text as an array', () => {
    checkBothWays(`
      t.list('shop.steps', { amount: 1 }).map((step) => step.length);
      t.list('shop.steps'); // error: MissingParameters<"amount">
      t('shop.steps', { amount: 1 }); // error: UseListForAnArrayMessage
      t.list('common.save'); // error: NotAnArrayMessage
    `);
  });

  test('missing and misspelt tags', () => {
    checkBothWays(`
      t.rich('common.save');
      t.rich('shop.terms', { name: 'Ada', link: (inner) => <a>{inner}</a> });
      t.rich('shop.terms', { name: <b>Ada</b>, link: (inner) => inner.join('') });
      t.rich('shop.nested', { b: (inner) => <b>{inner}</b>, 1: (inner) => inner, br: () => <br /> });
      t.rich('shop.mail', { email: 'a@example.com', '<email>': (inner) => <i>{inner}</i> });
      t.rich('shop.nested'); // error: MissingParameters<"1" | "b" | "br">
      t.rich('shop.terms', { name: 'Ada' }); // error: Property 'link' is missing
      t.rich('shop.terms', { name: 'Ada', lnik: () => 1 }); // error: 'lnik' does not exist
      t.rich('shop.terms', { link: () => 1 }); // error: Property 'name' is missing
      t.rich('shop.terms', { name: 'Ada', link: <a /> }); // error: is not assignable to type '(children: RichChildren) => unknown'
      t.rich('shop.total', { amount: <b /> }); // error: is not assignable to type 'number | bigint'
      t.rich('common.save', { b: () => 1 }); // error: MessageTakesNoParameters
      <p>{t.rich('shop.terms', { name: <b />, link: (inner) => <a>{inner}</a> })}</p>;
      t.rich('shop.hello', { name: null as React.ReactNode });
      t.rich('shop.relay', { who: <b /> }); // error: is not assignable to type 'string | number'
      shop.rich('terms', { name: 'Ada', link: (inner) => <a>{inner}</a> });
    `);
  });
});

describe('what must compile', () => {
  test('unions and template literals, with the parameters of every member', () => {
    check(`
      declare const status: 'open' | 'paid';
      declare const flag: boolean;
      t(\`shop.status.\${status}\`) + shop(\`status.\${status}\`);
      t(\`shop.status.\${flag ? status : 'lost'}\`); // error: is not assignable
      t(flag ? 'shop.hello' : 'shop.cart.items', { name: 'Ada', count: 1 });
      t(flag ? 'shop.hello' : 'common.save', { name: 'Ada' });
      shop(flag ? 'cart.title' : 'common.save');
      t(flag ? 'shop.hello' : 'shop.cart.items', { name: 'Ada' }); // error: 'count' is missing
      t(flag ? 'shop.hello' : 'common.save'); // error: MissingParameters<"name">
      t($ => $.shop.status[status]);
      t($ => (flag ? $.shop.hello : $.common.signed), { name: 'Ada', author: 'Bo' });
      t($ => (flag ? $.shop.hello : $.common.signed), { name: 'Ada' }); // error: 'author' is missing
    `);
  });

  test('a context that is wider than the listed ones, where the bare key serves it', () => {
    checkBothWays(`
      t('shop.friend', { context: 'male' as 'male' | 'diverse' });
      t('shop.friend', { context: null as 'male' | null }) + t('shop.friend', { context: null });
      t('shop.friend', { context: '' as string | undefined, name: 'Ada' });
      t.html('shop.friend', { context: 'male' as 'male' | 'female' | 'diverse', name: 'Ada' });
      t.rich('shop.friend', { context: null as 'female' | null, name: <b /> });
      t('shop.friend', { context: '' as string }); // error: Property 'name' is missing
      t('shop.friend', { context: null as 'female' | null }); // error: Property 'name' is missing
      t('shop.friend', { context: null as 'male' | null, age: 3 }); // error: 'age' does not exist
      t('shop.friend', { context: 'mael' }); // error: Type '"mael"' is not assignable
      t.rich('shop.friend', { context: 'mael' }); // error: Type '"mael"' is not assignable
      t('shop.friend', { context: null as 'mael' | 'femal' | null }); // error: is not assignable
      t('shop.friend', { context: 1 }); // error: is not assignable
      t('shop.hello', { name: 'Ada', context: '' as string }); // error: 'context' does not exist
      t('common.save', { context: null }); // error: MessageTakesNoParameters
    `);
  });

  test('a context from an enum or an object, but no wider one without a bare key', () => {
    using own = generatedApp({
      ...localeFiles({ en: { ...en, chat: { left_male: 'He left', left_female: 'She left' } } }),
      'keyrail.config.json': { i18n: { contexts: ['male', 'female'] } },
    });
    const source = `
      enum Gender { Male = 'male', Diverse = 'diverse' }
      declare const user: { context: Gender | null };
      t('shop.friend', user) + t('shop.friend', { context: user.context });
      t('chat.left', { context: Gender.Male });
      <G extends 'male' | 'female'>(context: G) => t('chat.left', { context });
      t('chat.left', { context: user.context }); // error: is not assignable
      t('chat.left', { context: '' as string }); // error: is not assignable
      t('chat.left', { context: null }); // error: is not assignable
    `;
    expectTypes(opening + source, own);
  });

  test('keys in arrays and props', () => {
    check(`
      const labels: PlainKey<Catalog>[] = ['common.save', 'shop.cart.title', 'shop.friend'];
      labels.map((label) => t(label));
      const Title = (props: { label: PlainKey<Catalog, 'shop'> }) => <h1>{shop(props.label)}</h1>;
      <Title label="cart.title" />;
      <Title label="hello" />; // error: Type '"hello"' is not assignable
      same<MessageKey<Catalog, 'shop.status'>, 'open' | 'paid'>();
      const any: MessageKey<Catalog> = 'shop.hello';
      const params: MessageParams<Catalog, 'shop.hello'> = { name: 'Ada' };
      t('shop.hello', params);
      declare const fromServer: string;
      if (t.has(fromServer)) t(fromServer);
      if (shop.has(fromServer)) shop(fromServer);
      t('shop.friend', Math.random() ? { context: 'male' } : undefined);
      const user = { name: 'Ada', age: 3 };
      t('shop.account', { user });
    `);
  });

  test('a translator where a part of it is needed', () => {
    check(`
      const save = (t: TranslatorFor<Catalog, 'common'>) => t('common.save') + t($ => $.common.cancel);
      const title = (t: TranslatorFor<Catalog, 'shop.cart.title'>) => t('shop.cart.title');
      const cart = (t: Translator<Catalog, 'shop'>) => t('cart.title');
      const plain = (t: (key: 'common.save') => string) => t('common.save');
      const greet = (t: (key: 'shop.hello', params: { name: string }) => string) => t;
      save(t) + save(shop) + title(t) + cart(shop) + cart(t.scope('shop')) + plain(t) + plain(shop);
      greet(t);
      title(shop); // error: is not assignable to parameter
      cart(t); // error: is not assignable to parameter
      save(t.scope('shop')); // error: is not assignable to parameter
      const lax: (key: string) => string = t; // error: is not assignable
      const forgetful: (key: 'shop.hello') => string = t; // error: is not assignable
      (t: TranslatorFor<Catalog, 'common'>) => t('shop.length'); // error: is not assignable
      const wide: Translator<Catalog> = await i18n.load('de', { scope: 'shop' }); // error: is not assignable
    `);
  });

  test('keys that are not a tree', () => {
    check(`
      t('shop.length') + t('shop.flat.key') + t('shop.flat.key.more') + t('views/admin.title');
      t($ => $.shop.length) + t($ => $.shop.flat.key) + t($ => $.shop.flat.key.more);
      t($ => $['views/admin'].title);
      t('shop.Are you sure? It costs {{price}}.', { price: 1 });
      t($ => $.shop['Are you sure? It costs {{price}}.'], { price: 1 });
    `);
  });

  test('the nodes of a rich message', () => {
    check(`
      const nodes = t.rich('shop.terms', { name: 'Ada', link: (inner) => ({ tag: 'a', inner }) });
      for (const node of nodes) typeof node === 'string' ? node.length : node.tag;
      const texts = t.rich('shop.hello', { name: 'Ada' });
      same<typeof texts, string[]>();
      const wrong: string[] = t.rich('shop.hello', { name: <b /> }); // error: is not assignable
    `);
  });

  test('everything under the strictest options, with the declarations checked', () => {
    const source = `
      export const translator = shop.scope('cart');
      export const exported = createI18n(catalog);
      t('shop.friend', { context: undefined });
      createI18n(catalog, { instance: (await import('i18next')).default });
      createI18n(catalog, { instance: {} }); // error: I18nextInstance
    `;
    check(source, {
      skipLibCheck: false,
      declaration: true,
      exactOptionalPropertyTypes: true,
      noUncheckedIndexedAccess: true,
      noPropertyAccessFromIndexSignature: true,
    });
  });
});
