// The CPU time of a new process that imports a library, loads 2,000 German keys and gives 500 texts,
// less that of an empty process.
import { isDeepStrictEqual } from 'node:util';
import {
  germanText,
  localeFiles,
  namespaces,
  seededMessages,
} from '../../test/support/messages.js';
import { i18next } from '../libraries/i18next.js';
import { aheadOfAll, libraries } from '../libraries/index.js';
import { loadMessages } from '../libraries/loading.js';
import { App } from '../support/app.js';
import { buildForNode } from '../support/server-build.js';

const name = 'cold: import, load 2,000 keys, give 500 texts';

/** Code that is written for these messages, which shows how much of a start is not the library's. */
const noLibrary = {
  name: 'no library',
  createApp: async (name, messages) =>
    new App(
      `${name}-none`,
      localeFiles(messages, (key, forms) => ({ [key]: forms.one ? forms : forms.other })),
    ),
  server: (names) => `const locale = 'de';${loadMessages(names)}
const rules = new Intl.PluralRules(locale);
function t(message, params) {
  if (!params) return message;
  if (params.name) return message.replace('{name}', params.name);
  return message[rules.select(params.count)].replace('{count}', params.count);
}`,
  key: ({ namespace, group, name }) => `messages.${namespace}.${group}.${name}`,
};

const report = `const { user, system } = process.cpuUsage();
console.log(JSON.stringify({ ms: (user + system) / 1000, texts }));`;

export default async function cold(bench) {
  if (!bench.wants(name)) return;
  const messages = seededMessages();
  const given = messages.filter((_, index) => index % 4 === 0);
  const expected = given.map(germanText);
  const empty = bench.app('cold-empty', { 'main.js': `const texts = [];\n${report}` });
  const run = (app, file) => JSON.parse(app.node([file]).stdout);

  const contenders = {};
  for (const library of [...libraries, noLibrary]) {
    const app = await library.createApp('cold', messages);
    const calls = given.map((each) => `t(${library.key(each)}, ${JSON.stringify(each.params)})`);
    const code = `${library.server(namespaces)}\nconst texts = [${calls}];\n${report}`;
    const file = await buildForNode(app, 'cold', code, library.alias);
    contenders[library.name] = () => {
      const { ms, texts } = run(app, file);
      if (!isDeepStrictEqual(texts, expected)) throw new Error(`${library.name} gave other texts.`);
      return ms - run(empty, 'main.js').ms;
    };
  }
  await bench.compare(name, contenders, {
    runs: 31,
    targets: { ...aheadOfAll, [i18next.name]: 2 },
  });
}
