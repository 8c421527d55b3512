import { afterAll, describe, expect, test } from 'vitest';
import { compilerOptions, expectTypes, oneChecker, tsc } from '../../../../test/support/compile.js';
import { Project } from '../../../../test/support/project.js';
import {
  keyrailWorkload,
  workloadCatalog,
  workloadKeys,
} from '../../../../test/support/workload.js';
import { generatedApp } from '../shop.js';

const config = { 'keyrail.config.json': { i18n: { syntax: 'icu' } } };
const app = generatedApp({
  ...config,
  'locales/en.json': {
    plain: "It's $t(hello) and '{quoted}'",
    hello: 'Hello {name}',
    items: '{n, plural, =0 {None} one {# item} other {# items of {owner}}}',
    guests: '{n, plural, offset:1 =1 {You} other {You and # more}}',
    place: '{rank, selectordinal, one {#st} other {#th}}',
    role: '{role, select, admin {Admin} editor {Editor} other {Guest}}',
    isOn: '{isOn, select, true {On} other {Off}}',
    level: '{level, select, 1 {Low} other {High}}',
    who: '{name, select, undefined {Nobody} other {{name}}}',
    they: '{gender, select, other {They}}',
    price: '{amount, number, ::currency/EUR} or {share, number, percent}',
    due: '{day, date, ::yMMMd} at {day, time, short}',
    terms: '{n, plural, one {<link>one</link>} other {<b>{name}</b>}}',
    step_one: 'First',
    step_other: 'Next',
    friend: 'Friend',
    friend_male: 'Boyfriend',
    broken: 'See <a href="{url}">this</a>',
  },
});
afterAll(() => app.remove());

const check = (source: string) =>
  expectTypes(
    `import { createI18n } from 'keyrail/i18n';
    import { catalog } from './generated/catalog.js';
    const t = await createI18n(catalog).load('en');
    ${source}`,
    app,
  );

describe('what must not compile', () => {
  test('missing, misspelt and extra arguments', () => {
    check(`
      t('hello', { name: 'Ada' }) + t($ => $.hello, { name: 1 });
      t('hello'); // error: MissingParameters<"name">
      t('hello', { nmae: 'Ada' }); // error: 'nmae' does not exist
      t('hello', { name: 'Ada', age: 3 }); // error: 'age' does not exist
      t('hello', { name: undefined }); // error: 'undefined' is not assignable
      t('items', { n: 1 }); // error: Property 'owner' is missing
      t('plain', { quoted: 'x' }); // error: MessageTakesNoParameters
    `);
  });

  test('a plural, an offset or an ordinal without its number', () => {
    check(`
      t('items', { n: 2n, owner: 'Ada' }) + t('guests', { n: 2 }) + t('place', { rank: 1 });
      t('guests'); // error: MissingParameters<"n">
      t('guests', { n: '2' }); // error: Type 'string' is not assignable to type 'number | bigint'
      t('guests', { count: 2 }); // error: 'count' does not exist
      t('place', { rank: '1' }); // error: Type 'string' is not assignable to type 'number | bigint'
      t('place', { rank: 1, ordinal: true }); // error: 'ordinal' does not exist
    `);
  });

  test('a key that a select lacks', () => {
    check(`
      t('role', { role: 'admin' }) + t('role', { role: 'other' });
      t('role', { role: 'amdin' }); // error: Type '"amdin"' is not assignable
      t('role'); // error: MissingParameters<"role">
      t('isOn', { isOn: Math.random() > 0.5 }) + t('level', { level: 1 });
      t('isOn', { isOn: 'ture' }); // error: Type '"ture"' is not assignable
    `);
  });

  test('values that do not suit a style or a skeleton', () => {
    check(`
      t('price', { amount: 1n, share: 0.5 }) + t('due', { day: new Date() }) + t('due', { day: 0 });
      t('price', { amount: '1', share: 1 }); // error: Type 'string' is not assignable to type 'number | bigint'
      t('price', { amount: 1, share: new Date() }); // error: Type 'Date' is not assignable
      t('due', { day: '2026-01-01' }); // error: Type 'string' is not assignable to type 'number | Date'
    `);
  });

  test('Intl options for another value, or of another kind', () => {
    check(`
      t('price', { amount: 1, share: 1, formatParams: { amount: { currency: 'USD' } } });
      t('due', { day: 0, formatParams: { day: { timeZone: 'UTC' } } });
      t('due', { day: 0, formatParams: { day: { currency: 'USD' } } }); // error: 'currency' does not exist
      t('due', { day: 0, formatParams: { dya: {} } }); // error: 'dya' does not exist
      t('hello', { name: 'Ada', formatParams: {} }); // error: 'formatParams' does not exist
      createI18n(catalog, { styles: { number: { price: { style: 'currency', currency: 'EUR' } } } });
      createI18n(catalog, { styles: { date: { day: { currency: 'EUR' } } } }); // error: 'currency' does not exist
    `);
  });

  test('missing and misspelt tags, in any branch', () => {
    check(`
      t.rich('terms', { n: 1, name: <i />, link: (inner) => <a>{inner}</a>, b: (inner) => inner });
      t.rich('terms', { n: 1, name: 'Ada', b: () => 1 }); // error: Property 'link' is missing
      t.rich('terms', { n: 1, name: 'Ada', b: () => 1, lnik: () => 1 }); // error: 'lnik' does not exist
      t.rich('terms', { n: <i />, name: 'Ada', b: () => 1, link: () => 1 }); // error: 'number | bigint'
    `);
  });

  test("i18next's suffixes, since such keys are plain", () => {
    check(`
      t('step_one') + t('step_other') + t('friend_male') + t('plain');
      t('step', { count: 1 }); // error: Argument of type '"step"' is not assignable
      t('friend', { context: 'male' }); // error: MessageTakesNoParameters
    `);
  });
});

describe('what must compile', () => {
  test('any text for a select whose value is shown, or that has no keys', () => {
    check(`
      declare const text: string;
      t('who', { name: text }) + t('who', { name: undefined }) + t('they', { gender: text });
    `);
  });

  test('any parameters for a message that does not parse', () => {
    check(`t('broken') + t('broken', { url: '/' });`);
  });
});

test.each(['full', 'scoped', 'selectors'])(
  "2,000 calls with %s keys take no more instantiations than in i18next's syntax",
  (style) => {
    const keys = workloadKeys(10_000);
    function instantiations(syntax) {
      const locales = Object.entries(workloadCatalog(keys, syntax)).map(([name, texts]) => [
        `locales/en/${name}.json`,
        texts,
      ]);
      using project = new Project({
        ...keyrailWorkload(keys, style, Object.fromEntries(locales)),
        'keyrail.config.json': { i18n: { syntax } },
        'tsconfig.json': { compilerOptions, include: ['src'] },
      });
      project.keyrail(['generate']);
      const { output, status } = tsc(project, '--extendedDiagnostics', ...oneChecker);
      expect(status, output).toBe(0);
      return Number(/^Instantiations: +(\d+)/m.exec(output)?.[1]);
    }
    expect(instantiations('icu')).toBeLessThanOrEqual(instantiations('i18next'));
  },
);
