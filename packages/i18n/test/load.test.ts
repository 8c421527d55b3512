import { describe, expect, test } from 'vitest';
import { createI18n, createSnapshot } from '../src/index.js';
import { catalogOf, deferred, sources } from './support.js';

const texts = (text) => ({ a: { k: text }, b: { k: text } });
const resourcesFor = (...locales) => Object.fromEntries(locales.map((each) => [each, texts(each)]));

describe.each(sources)('negotiation with $name', ({ catalogOf, load }) => {
  const i18n = createI18n(
    catalogOf(
      resourcesFor('en', 'de', 'de-CH', 'pt-PT', 'pt-BR', 'zh-Hans', 'zh-Hant', 'fil', 'qaa'),
    ),
  );

  test.each([
    ['de-CH', 'de-CH'],
    ['DE_ch', 'de-CH'],
    ['de-AT', 'de'],
    ['de-CH-1996', 'de-CH'],
    ['pt', 'pt-BR'],
    ['pt-PT', 'pt-PT'],
    ['zh-TW', 'zh-Hant'],
    ['zh', 'zh-Hans'],
    ['tl', 'fil'],
    ['qaa-Latn-US', 'qaa'],
    [['ja', '!', 'de'], 'de'],
    ...['ja', '', '*', '__proto__', '../de', 'x'.repeat(9999), null, undefined, []].map((junk) => [
      junk,
      'en',
    ]),
  ])('gives the nearest locale (%#)', async (wanted, locale) => {
    const t = await i18n.load(wanted);
    expect([t.locale, t('a.k')]).toEqual([locale, locale]);
  });

  test("keeps the reader's region for formats", async () => {
    const resources = { en: texts('{{n, number}}'), de: texts('{{n, number}}') };
    for (const tag of ['de', 'de-CH', 'en-IN'])
      expect((await load(resources, tag))('a.k', { n: 1e6 })).toBe((1e6).toLocaleString(tag));
  });
});

describe.each(sources)('a missing translation in $name', ({ load }) => {
  test('falls back along the chain, and reaches onMissing once', async () => {
    const missing = [];
    const resources = {
      en: { a: { one: 'en', two: 'en', three: 'en', blank: 'en', nothing: 'en', group: 'en' } },
      de: { a: { one: 'de', two: 'de', blank: '', nothing: null, group: { x: 'de' } } },
      'de-CH': { a: { one: 'ch' } },
    };
    const t = await load(resources, 'de-CH', { scope: 'a' }, { onMissing: (m) => missing.push(m) });
    const keys = ['one', 'two', 'three', 'three', 'blank', 'nothing', 'group', 'no.where'];
    expect(keys.map((key) => t(key)).join(' ')).toBe('ch de en en en en en no.where');
    t.has('unheard');
    expect(missing).toEqual([
      ...['three', 'blank', 'nothing', 'group'].map((path) => ({
        key: `a.${path}`,
        locale: 'de-CH',
        fallback: 'en',
      })),
      { key: 'a.no.where', locale: 'de-CH', fallback: undefined },
    ]);
  });

  test("uses the fallback language's own plural rules", async () => {
    const t = await load({ en: { a: { k_one: 'one', k_other: 'many' } }, ja: { a: {} } }, 'ja');
    expect([2, 1, 2].map((count) => t('a.k', { count }))).toEqual(['many', 'one', 'many']);
  });
});

describe.each(sources)('loading $name', ({ name, gatedCatalog }) => {
  test('fetches only the scope, its joins and their fallbacks, each once', async () => {
    const { catalog, asked } = gatedCatalog(resourcesFor('en', 'de', 'fr'));
    const i18n = createI18n(catalog);
    const [first, second] = await Promise.all([1, 2].map(() => i18n.load('de', { scope: 'a' })));
    expect(first).toBe(second);
    // A compiled locale has its fallbacks in it.
    const needed = name === 'defineCatalog' ? ['de', 'en'] : ['de'];
    expect(asked.splice(0)).toEqual(needed.map((locale) => `${locale}/a`));
    await i18n.load('de', { scope: 'a', join: ['b'] });
    expect(asked).toEqual(needed.map((locale) => `${locale}/b`));
  });

  test('never mixes locales that load at once', async () => {
    const slow = deferred();
    const { catalog } = gatedCatalog(resourcesFor('en', 'de', 'fr'), (id) =>
      id.startsWith('de') ? slow.promise : 0,
    );
    const i18n = createI18n(catalog);
    const german = i18n.load('de');
    const french = await i18n.load('fr');
    slow.resolve();
    expect([(await german)('a.k'), french('a.k')]).toEqual(['de', 'fr']);
  });

  test('rejects with the locale and namespace, and can be tried again', async () => {
    let cause = new Error('offline');
    const { catalog } = gatedCatalog(resourcesFor('en', 'de'), (id) => {
      if (id === 'de/b' && cause) throw cause;
    });
    const i18n = createI18n(catalog);
    await expect(i18n.load('de')).rejects.toMatchObject({
      code: 'load-failed',
      message: 'Could not load de/b. Check the connection, and load it again.',
      locale: 'de',
      namespace: 'b',
      cause,
    });
    cause = undefined;
    expect((await i18n.load('de'))('b.k')).toBe('de');
  });
});

describe.each(sources)('a snapshot of $name', ({ catalogOf }) => {
  test('holds the named scopes only, and nothing that could end a script', async () => {
    const resources = { en: { a: { k: '</script><!--' }, b: { k: 'unused' } }, fr: texts('other') };
    const json = JSON.stringify(
      await createSnapshot(createI18n(catalogOf(resources)), 'en', ['a']),
    );
    expect(json).toContain('/script>');
    expect(json).not.toMatch(/<|unused|other/);
  });
});

test('defineCatalog refuses what i18next would never find', () => {
  expect(() => catalogOf({ de: {} })).toThrow('no resources for the source locale "en"');
  expect(() => catalogOf({ en: {}, pt_br: {} })).toThrow('Write the locale "pt_br" as "pt-BR".');
  expect(() => catalogOf({ en: {}, 'a b': {} })).toThrow('"a b" is not a language tag');
});
