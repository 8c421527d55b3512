// The catalog behind the page and cold figures: 2,000 keys in ten namespaces, complete in five
// locales. One message in 7 has a parameter, and one in 27 is a plural. The texts are made of seeded
// words, common and rare, so that they do not compress better than prose.

/**
 * @typedef {{ one?: string, other: string }} Forms
 *   A text in which `{name}`, `{count}` and the amount of euros `{sum}` stand for values.
 * @typedef {object} Message
 * @property {string} namespace
 * @property {string} group
 * @property {string} name
 * @property {Record<string, Forms>} texts By locale.
 * @property {{ name?: string, count?: number }} [params] What a call passes.
 */

export const locales = ['en', 'de', 'fr', 'es', 'it'];

export const namespaces =
  'account admin billing cart checkout common help orders search settings'.split(' ');

const groups = 'actions details dialog empty errors filters form header list status'.split(' ');
const subjects = 'add cancel confirm delete edit export load save share update'.split(' ');
const roles = 'Button Description Error Hint Label Success Title Tooltip'.split(' ');

const syllables = {
  en: 'the ing er an re on at en st or ed al is it ly con pro ment sh ow',
  de: 'en er ch de ei te in ung ge st be sch au ver lich zu än ür keit ab',
  fr: 'es le de en re nt on ou ai eur tion qu é la par com ment se oi ré',
  es: 'de es en el la os ar ue ra re ción ad co ta do mi por ía se ca',
  it: 'di la to re er on co ta in zio ne ri che gli no ti sa pre le tà',
};

/** A linear congruential generator of numbers from 0 up to 1. @param {number} seed */
function createRandom(seed) {
  let state = seed;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

/** @returns {Message[]} */
export function seededMessages() {
  const random = createRandom(1);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const pick = (list) => list[between(0, list.length - 1)];
  const repeat = (length, make) => Array.from({ length }, make);

  const vocabularies = Object.fromEntries(
    locales.map((locale) => {
      const own = syllables[locale].split(' ');
      return [locale, repeat(1000, () => repeat(between(1, 4), () => pick(own)).join(''))];
    }),
  );
  // The power favours the first words, as a language favours its common ones.
  const word = (locale) => vocabularies[locale][Math.floor(random() ** 3 * 1000)];

  function forms(locale, length, params) {
    const words = repeat(length, () => word(locale)).join(' ');
    const text = words[0].toUpperCase() + words.slice(1);
    if (params?.count) return { one: `{count} ${words}`, other: `{count} ${words}s` };
    return { other: params ? `${text} {name}` : text };
  }

  const names = subjects.flatMap((subject) => roles.map((role) => subject + role));
  const keys = namespaces.flatMap((namespace) =>
    groups.flatMap((group) => {
      const unused = [...names];
      const takeName = () => unused.splice(between(0, unused.length - 1), 1)[0];
      return repeat(20, () => ({ namespace, group, name: takeName() }));
    }),
  );
  return keys.map((key, index) => {
    const plural = index % 27 === 0 && { count: between(1, 3) };
    const params = plural || (index % 7 === 0 ? { name: 'Ada' } : undefined);
    const length = between(1, 7);
    const texts = locales.map((locale) => [locale, forms(locale, length, params)]);
    return { ...key, params, texts: Object.fromEntries(texts) };
  });
}

/** What a German reader must see. @param {Message} message */
export function germanText({ texts, params = {} }) {
  const form = params.count === 1 ? texts.de.one : texts.de.other;
  return form.replace(/\{(\w+)\}/g, (_, name) => params[name]);
}

/** A message's entries in i18next's JSON. @param {string} name @param {Forms} forms */
export function i18nextEntries(name, { one, other }) {
  const convert = (text) =>
    text.replace(/\{\w+\}/g, '{$&}').replace('{sum}', '{sum, currency(EUR)}');
  if (!one) return { [name]: convert(other) };
  return { [`${name}_one`]: convert(one), [`${name}_other`]: convert(other) };
}

/** @param {Forms} forms */
export function icuText({ one, other }) {
  if (one) return `{count, plural, one {${one}} other {${other}}}`;
  return other.replace('{sum}', '{sum, number, ::currency/EUR}');
}

/** @param {string} name @param {Forms} forms */
export const icuEntries = (name, forms) => ({ [name]: icuText(forms) });

/**
 * A JSON file for each locale and namespace.
 * @param {Message[]} messages
 * @param {(name: string, forms: Forms) => object} entriesOf
 */
export function localeFiles(messages, entriesOf = i18nextEntries) {
  const files = {};
  for (const { namespace, group, name, texts } of messages) {
    for (const [locale, forms] of Object.entries(texts)) {
      const file = `locales/${locale}/${namespace}.json`;
      files[file] ??= {};
      files[file][group] = { ...files[file][group], ...entriesOf(name, forms) };
    }
  }
  return files;
}
