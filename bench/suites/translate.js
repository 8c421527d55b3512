// The time of one call, over 100 keys in turn, in German with English behind it.
const size = 100;

/** The title, the texts of one key, the call's parameters as code, and the target. */
const cases = [
  ['plain', { '': 'Ein Text' }, 'undefined', 50],
  ['with a parameter', { '': 'Hallo {{name}}!' }, '{ name: names[at % 4] }', 50],
  ['with a parameter, the result unread', { '': 'Hallo {{name}}!' }, '{ name: names[at % 4] }'],
  ['plural', { _one: '{{count}} Ding', _other: '{{count}} Dinge' }, '{ count: at % 97 }', 15],
  [
    'plural, no count twice',
    { _one: '{{count}} Ding', _other: '{{count}} Dinge' },
    '{ count: at }',
  ],
  ['with a currency', { '': 'Summe: {{sum, currency(EUR)}}' }, '{ sum: (at % 97) + 0.5 }', 8],
];

const openings = {
  Keyrail: `import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
const t = await createI18n(catalog).load('de', { scope: 'shop' });`,
  'i18next.t': `import i18next from 'i18next';
import de from './locales/de/shop.json' with { type: 'json' };
import en from './locales/en/shop.json' with { type: 'json' };
const resources = { de: { shop: de }, en: { shop: en } };
await i18next.init({ lng: 'de', fallbackLng: 'en', defaultNS: 'shop', resources, interpolation: { escapeValue: false } });
const { t } = i18next;`,
};

/** Code that is written for one message, which shows how much of a call is not the library's. */
const floors = {
  'with a parameter': "'Hallo ' + params.name + '! ' + key",
  'with a currency': "'Summe: ' + euros.format(params.sum) + ' ' + key",
};

const floorOpening = (text) => `
const euros = new Intl.NumberFormat('de', { style: 'currency', currency: 'EUR' });
const numbers = new Map(Array.from({ length: ${size} }, (_, at) => ['group.key' + at, '' + at]));
function t(name, params) {
  const key = numbers.get(name);
  return ${text};
}`;

// The engine joins a result's pieces only when a character of it is read.
const loop = (params, isRead) => `
const keys = Array.from({ length: ${size} }, (_, at) => 'group.key' + at);
const names = ['Ada', 'Bo', 'Cy', 'Di'];
let at = 0, sum = 0;
const call = () => t(keys[++at % ${size}], ${params});
const texts = Array.from({ length: 500 }, call);
function run(ms) {
  const start = performance.now(), first = at;
  while (performance.now() - start < ms) for (let n = 0; n < 2000; n++) sum += call().${isRead ? 'charCodeAt(0)' : 'length'};
  return (performance.now() - start) * 1e6 / (at - first);
}
run(300);
console.log(JSON.stringify({ ns: run(500), texts, sum }));`;

export default async function translate(bench) {
  for (const [index, [title, forms, params, target]] of cases.entries()) {
    const name = `t(), ${title}`;
    if (!bench.wants(name)) continue;
    const entries = Array.from({ length: size }, (_, at) =>
      Object.entries(forms).map(([suffix, text]) => [`key${at}${suffix}`, `${text} ${at}`]),
    );
    const shop = { group: Object.fromEntries(entries.flat()) };
    const app = bench.app(`translate${index}`, {
      'locales/en/shop.json': shop,
      'locales/de/shop.json': shop,
    });
    app.keyrail(['generate']);
    let agreed;
    const floor = floors[title] && { 'no library': floorOpening(floors[title]) };
    const contenders = Object.entries({ ...openings, ...floor }).map(([contender, opening]) => {
      app.write({ [`${contender}.js`]: opening + loop(params, !title.endsWith('unread')) });
      const measure = () => {
        const { ns, texts } = JSON.parse(app.node([`${contender}.js`]).stdout);
        agreed ??= `${texts}`;
        if (agreed !== `${texts}`) throw new Error(`${contender} gave other texts for ${name}.`);
        return ns;
      };
      return [contender, measure];
    });
    await bench.compare(name, Object.fromEntries(contenders), {
      unit: 'ns',
      targets: { 'i18next.t': target },
    });
  }
}
