import { afterAll, describe, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { workloadCatalog, workloadKeys } from '../../../test/support/workload.js';
import { generatedApp, opening } from './shop.js';

const app = generatedApp();
afterAll(() => app.remove());
const check = (source: string, options?: object) => expectTypes(opening + source, app, options);

describe('defineCatalog', () => {
  test('types keys and parameters from constant text, beside another catalog', () => {
    check(`
      import { defineCatalog } from 'keyrail/i18n';
      const own = defineCatalog({
        source: 'en',
        resources: {
          en: { mail: {
            subject: 'Hello {{name}}', sign: { off: 'Bye' }, sum: '{{amount, currency(EUR)}} on {{day, datetime}}',
            files_one: 'A file', files_other: 'Files', reason_other: 'Other', who: '{{user.name}}',
            nth_ordinal_one: '{{count}}st', nth_ordinal_other: '{{count}}th',
            pal: 'Pal', pal_male: 'He', rows: [{ a: 'A' }], tips: ['A', '{{b}}'], terms: 'See <a>this</a><br/>',
          } },
          fr: { mail: { subject: 'Salut {{name}}' } },
        },
      });
      const mail = await createI18n(own).load('fr');
      same<typeof mail.locale, 'en' | 'fr'>();
      mail('mail.subject', { name: 'Ada' }) + mail('mail.sign.off') + mail('mail.reason_other');
      mail($ => $.mail.sign.off) + mail($ => $.mail.files, { count: 1 }) + mail.scope('mail.sign')('off');
      mail('mail.who', { user: { name: 'Ada' } }) + mail('mail.pal', { context: 'male' }) + mail('mail.pal');
      mail('mail.nth', { count: 1, ordinal: true }) + mail.list('mail.tips', { b: 1 });
      mail.rich('mail.terms', { a: (inner) => inner, br: () => 1 });
      mail.rich('mail.terms', { a: (inner) => inner }); // error: 'br' is missing
      mail.list('mail.rows'); // error: is not assignable
      mail('mail.subject'); // error: MissingParameters<"name">
      mail('mail.files'); // error: MissingParameters<"count">
      mail('mail.nth', { count: 1 }); // error: 'ordinal' is missing
      mail('mail.pal', { context: 'robot' }); // error: Type '"robot"' is not assignable
      mail('mail.sum', { amount: '1', day: 0 }); // error: Type 'string' is not assignable to type 'number | bigint'
      mail('mail.sign.off', { name: 'Ada' }); // error: MessageTakesNoParameters
      mail('common.save'); // error: is not assignable
      t('mail.sign.off'); // error: is not assignable
      const mixed: Translator<Catalog> = mail; // error: is not assignable
      defineCatalog({ source: 'de', resources: { en: {} } }); // error: Type '"de"' is not assignable
    `);
  });

  test('takes 10,000 keys', () => {
    app.write({ 'big.json': workloadCatalog(workloadKeys(10_000)) });
    const source = `
      import { defineCatalog } from 'keyrail/i18n';
      import en from './big.json' with { type: 'json' };
      const big = await createI18n(defineCatalog({ source: 'en', resources: { en } })).load('en');
      big('ns1.page0.section0.message1') + big($ => $.ns0.page0.section0.message0, { count: 1 });
      big('ns0.page0.section0.message0'); // error: MissingParameters<"count">
    `;
    check(source, { resolveJsonModule: true });
  });

  test('types keys from imported JSON', () => {
    const source = `
      import { defineCatalog } from 'keyrail/i18n';
      import texts from './locales/en/shop.json' with { type: 'json' };
      const json = await createI18n(defineCatalog({ source: 'en', resources: { en: { texts } } })).load('en');
      json('texts.cart.title') + json('texts.hello', { name: 'Ada' }) + json('texts.flat.key.more');
      json('texts.cart.items', { count: 1 }) + json.list('texts.steps');
      json.rich('texts.terms', { name: 'Ada', link: (inner) => <a>{inner}</a> });
      json('texts.cart.items'); // error: MissingParameters<"count">
      json('texts.cart.titel'); // error: is not assignable
    `;
    check(source, { resolveJsonModule: true });
  });
});
