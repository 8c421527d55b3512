import { afterAll, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { generatedApp, opening } from './shop.js';

const app = generatedApp();
afterAll(() => app.remove());

test('a call may leave out the tags that have a default, and no others', () => {
  const source = `
    import type { I18n, TagRenderers } from 'keyrail/i18n';
    import { createReactI18n } from 'keyrail/i18n/react';
    import { createNextI18n } from 'keyrail/next/server';
    const own = createI18n(catalog, {
      tags: { b: (inner) => <b>{inner}</b>, br: () => <br />, 1: (inner) => <i>{inner}</i>, email: (inner) => <u>{inner}</u> },
      formats: { upper: (value: string, locale) => value.toLocaleUpperCase(locale) },
    });
    const all = await own.load('en');
    <p>{all.rich('shop.nested')}</p>;
    all.rich($ => $.shop.nested);
    all.rich('shop.nested', { b: (inner) => <em>{inner}</em> });
    all.rich('shop.mail', { email: 'a@example.com' });
    all.scope('shop').rich('nested');
    createReactI18n(own).useT({ scope: 'shop' }).rich('nested');
    (await createNextI18n(own, { locale: () => 'en' }).getT()).rich('shop.nested');
    const texts: string[] = all.rich('shop.nested'); // error: is not assignable
    all.rich('shop.terms', { name: 'Ada' }); // error: Property 'link' is missing
    all.rich('shop.mail'); // error: MissingParameters<"email">
    all.rich('shop.nested', { b: 'bold' }); // error: is not assignable
    t.rich('shop.nested'); // error: MissingParameters<"1" | "b" | "br">
    createI18n(catalog, { tags: { b: 'b' } }); // error: is not assignable

    const plain: Translator<Catalog> = all;
    const anyI18n: I18n<Catalog> = own;
    const tags = { b: (inner) => <b>{inner}</b> } satisfies TagRenderers;
    const bold: Translator<Catalog, never, never, typeof tags> = await createI18n(catalog, { tags }).load('en');
    bold.rich('shop.nested'); // error: MissingParameters<"1" | "br">
    const lacking: Translator<Catalog, never, never, typeof tags> = t; // error: is not assignable
  `;
  expectTypes(opening + source, app);
});
