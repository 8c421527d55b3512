// The CPU time of one call, over 100 keys in turn, in German with English behind it.
import { i18next } from '../libraries/i18next.js';
import { aheadOfAll, libraries } from '../libraries/index.js';
import { buildForNode } from '../support/server-build.js';

const size = 100;

const greeting = { other: 'Hallo {name}!' };
const things = { one: '{count} Ding', other: '{count} Dinge' };

/**
 * `params` is code. A case with a `target` is meant to beat every peer, and i18next by that many
 * times. `floor` is code that is written for the one message, which shows how much of a call is not
 * the library's.
 */
const cases = [
  { title: 'plain', forms: { other: 'Ein Text' }, params: 'undefined', target: 50 },
  {
    title: 'with a parameter',
    forms: greeting,
    params: '{ name: names[at % 4] }',
    target: 1,
    floor: "'Hallo ' + params.name + '! ' + key",
  },
  {
    title: 'with a parameter, the result unread',
    forms: greeting,
    params: '{ name: names[at % 4] }',
    isUnread: true,
  },
  { title: 'plural', forms: things, params: '{ count: at % 97 }', target: 15 },
  { title: 'plural, no count twice', forms: things, params: '{ count: at }' },
  {
    title: 'with a currency',
    forms: { other: 'Summe: {sum}' },
    params: '{ sum: (at % 97) + 0.5 }',
    target: 1,
    floor: "'Summe: ' + euros.format(params.sum) + ' ' + key",
  },
];

/** A group of messages for each case. */
const messages = cases.flatMap(({ forms }, index) =>
  Array.from({ length: size }, (_, at) => {
    const numbered = Object.fromEntries(
      Object.entries(forms).map(([form, text]) => [form, `${text} ${at}`]),
    );
    const texts = { en: numbered, de: numbered };
    return { namespace: 'shop', group: `group${index}`, name: `key${at}`, texts };
  }),
);

const floorOpening = (text) => `
const euros = new Intl.NumberFormat('de', { style: 'currency', currency: 'EUR' });
const keys = Array.from({ length: ${size} }, (_, at) => 'group.key' + at);
const numbers = new Map(keys.map((key, at) => [key, '' + at]));
function t(name, params) {
  const key = numbers.get(name);
  return ${text};
}`;

// The engine joins a result's pieces only when a character of it is read.
const loop = ({ params, isUnread }) => `
const names = ['Ada', 'Bo', 'Cy', 'Di'];
let at = 0, sum = 0;
const call = () => t(keys[++at % ${size}], ${params});
const texts = Array.from({ length: 500 }, call);
function cpuTime() {
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}
function run(ms) {
  const start = cpuTime(), first = at;
  while (cpuTime() - start < ms) for (let n = 0; n < 2000; n++) sum += call().${isUnread ? 'length' : 'charCodeAt(0)'};
  return (cpuTime() - start) * 1e6 / (at - first);
}
run(150);
console.log(JSON.stringify({ ns: run(150), texts, sum }));`;

export default async function translate(bench) {
  const apps = new Map();
  for (const [index, each] of cases.entries()) {
    const name = `t(), ${each.title}`;
    if (!bench.wants(name)) continue;
    const called = messages.filter(({ group }) => group === `group${index}`);
    const contenders = {};
    let agreed;

    async function enter(contender, app, opening, alias) {
      const file = await buildForNode(app, `case${index}`, opening + loop(each), alias);
      contenders[contender] = () => {
        const { ns, texts } = JSON.parse(app.node([file]).stdout);
        agreed ??= `${texts}`;
        if (agreed !== `${texts}`) throw new Error(`${contender} gave other texts for ${name}.`);
        return ns;
      };
    }

    for (const library of libraries) {
      if (!apps.has(library)) apps.set(library, await library.createApp('translate', messages));
      const keys = called.map((message) => library.key(message, 'shop'));
      const opening = `${library.server(['shop'], 'shop')}\nconst keys = [${keys}];`;
      await enter(library.name, apps.get(library), opening, library.alias);
    }
    if (each.floor)
      await enter('no library', bench.app('translate-none'), floorOpening(each.floor));
    await bench.compare(name, contenders, {
      unit: 'ns',
      runs: 15,
      targets: each.target && { ...aheadOfAll, [i18next.name]: each.target },
    });
  }
}
