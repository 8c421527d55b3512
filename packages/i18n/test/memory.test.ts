import { expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';

const a = { k_one: '{{count}}', k_other: '{{count}} {{v, datetime}}', c: 'C', d: '$t(x.{{v}})' };

const catalogs = {
  'a compiled catalog': "import { catalog } from './generated/catalog.js';",
  defineCatalog: `import { defineCatalog } from 'keyrail/i18n';
const catalog = defineCatalog(${JSON.stringify({ source: 'en', resources: { en: { a }, pl: { a } } })});`,
};

const script = `
import { createI18n } from 'keyrail/i18n';
const i18n = createI18n(catalog);
const t = await i18n.load('pl');
const pad = (at) => String(at).padEnd(200, 'x');
const streams = {
  counts: (at) => t('a.k', { count: at, v: at }),
  keys: (at) => t('a.' + pad(at)) + t.has(pad(at)),
  contexts: (at) => t('a.c', { context: pad(at) }),
  references: (at) => t('a.d', { v: pad(at) }),
  locales: async (at) => (await i18n.load('pl-x-' + at))('a.c') + (await i18n.load(pad(at)))('a.c'),
};
const heap = () => (gc(), process.memoryUsage().heapUsed);
const growth = {};
for (const [name, call] of Object.entries(streams)) {
  const before = heap();
  for (let at = 0; at < 40_000; at++) await call(at);
  growth[name] = (heap() - before) / 1e6;
}
console.log(JSON.stringify(growth));
`;

test.each(Object.keys(catalogs))('with %s, no stream of input makes the memory grow', (name) => {
  using app = new Project({
    'main.js': catalogs[name] + script,
    'locales/en/a.json': a,
    'locales/pl/a.json': a,
  });
  app.keyrail(['generate']);
  const { stdout, stderr } = app.node(['--expose-gc', 'main.js']);
  expect(stderr).toBe('');
  // Keeping them all would take 10 MB at the least, in each stream but the counts.
  for (const [stream, megabytes] of Object.entries(JSON.parse(stdout)))
    expect(megabytes, stream).toBeLessThan(stream === 'counts' ? 1.5 : 8);
});
