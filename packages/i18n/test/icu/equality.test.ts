import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { expect, test } from 'vitest';
import { createI18n } from '../../src/index.js';
import { compiledCatalog } from '../compiled.js';
import { randomMessage, randomValues } from './messages.js';

const locales = ['en', 'de', 'fr', 'pl', 'ru', 'cy', 'ar-EG', 'ja', 'pt-PT', 'hi'];

/** The message as a translation, so that one which does not parse shows the source's text. */
function translator(message, locale, config = {}, options = {}) {
  const resources = { la: { a: { k: 'unparsed' } }, [locale]: { a: { k: message } } };
  const catalog = compiledCatalog(resources, { syntax: 'icu', source: 'la', ...config });
  return createI18n(catalog, options).load(locale, { scope: 'a' });
}

function parsed(message, locale, options?) {
  try {
    return new IntlMessageFormat(message, locale, undefined, options);
  } catch {
    return undefined;
  }
}

const tagsBy = (render) => ({
  b: (inner) => render('b', inner),
  link: (inner) => render('link', inner),
});
const asText = tagsBy((name, inner) => `<${name}>${inner.join('')}</${name}>`);
const asNodes = tagsBy((name, inner) => ({ name, inner: inner.filter(Boolean) }));

const forRandomMessages = (check, numRuns) =>
  fc.assert(
    fc.asyncProperty(
      randomMessage.filter(Boolean),
      fc.constantFrom(...locales),
      fc.array(randomValues, { minLength: 3, maxLength: 3 }),
      check,
    ),
    { seed: 1, numRuns },
  );

test("t, t.rich and t.html give intl-messageformat's text for random messages", async () => {
  let compared = 0;
  await forRandomMessages(async (message, locale, calls) => {
    const t = await translator(message, locale);
    const peer = parsed(message, locale);
    if (!peer) return void expect(t('k')).toBe('unparsed');
    for (const values of calls) {
      expect(t('k', values)).toBe(peer.format({ ...values, ...asText }));
      const nodes = [peer.format({ ...values, ...asNodes })].flat().filter(Boolean);
      expect(t.rich('k', { ...values, ...asNodes })).toEqual(nodes);
      const safe = { ...values, name: 'Ada' };
      const html = t.html('k', safe).replaceAll('&#x2F;', '/');
      expect(html).toBe(peer.format({ ...safe, ...asText }));
      compared++;
    }
  }, 800);
  expect(compared).toBeGreaterThan(1900);
});

test('with loose tags, the text is that of intl-messageformat with `ignoreTag`', () =>
  forRandomMessages(async (message, locale, calls) => {
    const t = await translator(message, locale, { hasLooseTags: true });
    const peer = parsed(message, locale, { ignoreTag: true });
    for (const values of calls) expect(t('k', values)).toBe(peer?.format(values) ?? 'unparsed');
  }, 250));

test("an app's styles act as intl-messageformat's formats", async () => {
  const styles = {
    number: { price: { style: 'currency', currency: 'CHF' }, currency: { currency: 'JPY' } },
    date: { short: { weekday: 'short' }, month: { month: 'long' } },
    time: { medium: { hourCycle: 'h23' } },
  };
  const message =
    '{n, number, price} {n, number, currency} {n, number, constructor} {d, date, short} {d, date, month} {d, time, month} {d, time}';
  const values = { n: 1234.5, d: new Date(2024, 1, 29, 13, 5, 9) };
  const t = await translator(message, 'en', {}, { styles });
  expect(t('k', values)).toBe(new IntlMessageFormat(message, 'en', styles).format(values));
});

test.each(['en', 'en-GB', 'en-AU', 'en-u-hc-h23'])(
  'a reader of %s gets their own clock and digits from the en file',
  async (tag) => {
    const message = '{d, time, ::jmm} {d, time, ::hmm} {n, plural, other {#}}';
    const values = { n: 1234.5, d: new Date(2024, 1, 29, 13, 5) };
    const catalog = compiledCatalog({ en: { a: { k: message } } }, { syntax: 'icu' });
    const t = await createI18n(catalog).load(tag);
    expect(t('a.k', values)).toBe(new IntlMessageFormat(message, tag).format(values));
  },
);

test.each(['jh', 'jmmk', 'HHj', 'jJ'])(
  'the skeleton %s keeps its own hour symbol',
  async (hours) => {
    const message = `{d, time, ::${hours}}`;
    const values = { d: new Date(2024, 1, 29, 0, 5) };
    for (const locale of ['en', 'de']) {
      const t = await translator(message, locale);
      expect(t('k', values)).toBe(new IntlMessageFormat(message, locale).format(values));
    }
  },
);
