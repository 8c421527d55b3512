import fc from 'fast-check';
import { expect, test } from 'vitest';
import { instanceWith, sources } from './support.js';

const locales = ['en', 'pl', 'ar', 'de', 'de-CH', 'ja', 'fr', 'cy'];
const bases = ['k0', 'k1', 'k2', 'k3'];
const categories = ['_zero', '_one', '_two', '_few', '_many', '_other'];
const plurals = ['', ...categories, ...categories.map((each) => `_ordinal${each}`)];
const suffixes = ['', '_male'].flatMap((context) => plurals.map((form) => context + form));

const inline = fc.constantFrom(
  ...['word', ' ', '$&', '<b>', "it's", ') (', 'é✓', '$', ': '],
  ...['{{name}}', '{{ name }}', '{{- name}}', '{{user.name}}', '{{count}}', '{{gone}}', '{{nil}}'],
  ...['{{n, number}}', '{{n, currency(EUR)}}', '{{n, number(minimumFractionDigits: 2)}}'],
  ...['{{when, datetime}}', '{{n, relativetime(week)}}', '{{names, list}}', '{{name, unheard}}'],
  ...['{{n, currency}}', '{{gone, number}}', '{{n,Number, unheard}}'],
);

/** References point only at later keys, since i18next itself overflows on a cycle. */
function message(index: number) {
  const references = bases
    .slice(index + 1)
    .flatMap((key) => [
      `$t(${key})`,
      `$t(a:${key})`,
      `$t(${key}, {"count": {{n}} })`,
      `$t(${key}, {'context': 'male', 'name': 'Bo'})`,
    ]);
  const part = fc.oneof(inline, inline, fc.constantFrom('$t(nowhere)', ...references));
  return fc.array(part, { maxLength: 4 }).map((parts) => parts.join(''));
}

const texts = fc
  .tuple(
    ...bases.map((base, index) =>
      fc.array(fc.tuple(fc.constantFrom(...suffixes.map((each) => base + each)), message(index)), {
        maxLength: 14,
        size: 'max',
      }),
    ),
  )
  .map((entries) => ({ a: Object.fromEntries(entries.flat()) }));

const params = fc.record(
  {
    name: fc.constantFrom('Ada', '', '<a href="/">&\'', '$&', 0),
    user: fc.constant({ name: 'Cy' }),
    nil: fc.constant(null),
    n: fc.constantFrom(0, 1, 3, -2, 1234.5),
    when: fc.constantFrom(new Date(0), 1e12),
    names: fc.constant(['a', 'b<', 'c']),
    count: fc.constantFrom(0, 1, 2, 3, 5, 11, 22, 100, 101, 1.5, -1, 1e6),
    context: fc.constantFrom('male', 'other', ''),
    ordinal: fc.boolean(),
  },
  { requiredKeys: ['name', 'user', 'nil', 'n', 'when', 'names'] },
);

const calls = fc.array(fc.tuple(fc.constantFrom(...bases), params), {
  minLength: 25,
  maxLength: 25,
});

/** The listed difference: French `many`, which `check` does not ask for, falls to `other`. */
function withRareForms(resources) {
  const a = { ...resources.fr.a };
  for (const [key, text] of Object.entries(a))
    if (text && /(?<!_ordinal)_other$/.test(key)) a[key.replace(/other$/, 'many')] ||= text;
  return { ...resources, fr: { a } };
}

test.each(sources)('with $name, t() and t.html() give what i18next gives', async ({ load }) => {
  const resources = fc.record(Object.fromEntries(locales.map((locale) => [locale, texts])));
  const property = fc.asyncProperty(
    resources,
    fc.constantFrom(...locales, 'pl-UA'),
    calls,
    async (resources, lng, calls) => {
      const t = await load(resources, lng, { scope: 'a' });
      const peer = instanceWith({
        resources: withRareForms(resources),
        lng,
        defaultNS: 'a',
        returnEmptyString: false,
      });
      for (const [key, values] of calls) {
        const plain = peer.t(key, { ...values, interpolation: { escapeValue: false } });
        expect(t(key, values), JSON.stringify([key, values])).toBe(plain);
        expect(t.html(key, values)).toBe(peer.t(key, values));
      }
    },
  );
  await fc.assert(property, { seed: 20261221, numRuns: 120, endOnFailure: true });
});
