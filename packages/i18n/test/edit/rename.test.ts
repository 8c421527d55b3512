import fc from 'fast-check';
import { expect, test } from 'vitest';
import { planMove, planRename } from '../../src/node.js';
import { modelOf } from '../catalogs.js';
import { asTexts, renamed } from './support.js';

test('a key takes its plural and context forms along, in every locale', () => {
  const files = (k) => ({
    'en/a': { [`${k}_one`]: '1', [`${k}_other`]: '2', [`${k}_male_other`]: '3', kx: '4' },
    'ru/a': { g: { k: 'x' }, [`${k}_few`]: '1' },
  });
  expect(renamed(files('k'), 'a.k', 'a.item')).toEqual(asTexts(files('item')));
});

test('every other byte stays', () => {
  const text = (name) =>
    `// top\r\n{\r\n\t"caf\\u00e9${name}" :  "\\/" , // why\r\n\r\n\t/* b */ "b": [1,\r\n 2],\r\n}`;
  expect(renamed({ 'en/a': text('x') }, 'a.caféx', 'a.caféè')).toEqual({ 'en/a': text('\\u00e8') });
});

test('a group moves across namespaces, into the layout of its new file', () => {
  const files = {
    'en/a':
      '{\n  // about cart\n  "cart": {\n    "x": {\n      "y": "1"\n    }\n  }, // note\n  "z": "2"\n}\n',
    'en/b': '{\r\n\t"k": "3"\r\n}',
    'de/a': '{"cart":{"x":{"y":"4"}}}',
  };
  expect(renamed(files, 'a.cart', 'b:shop.basket')).toEqual({
    'en/a': '{\n  // about cart\n  "z": "2"\n}\n',
    'en/b':
      '{\r\n\t"k": "3",\r\n\t"shop": {\r\n\t\t"basket": {\r\n\t\t\t"x": {\r\n\t\t\t\t"y": "1"\r\n\t\t\t}\r\n\t\t} // note\r\n\t}\r\n}',
    'de/a': '{}',
    'de/b': '{"shop":{"basket":{"x":{"y":"4"}}}}',
  });
});

test('each locale stays flat or nested', () => {
  const files = { 'en/a': { 'p.q': '1', 'p.r': '2' }, 'de/a': { p: { q: '1', r: '2' } } };
  expect(renamed(files, 'a.p.q', 'a.s.t')).toEqual(
    asTexts({ 'en/a': { 's.t': '1', 'p.r': '2' }, 'de/a': { p: { r: '2' }, s: { t: '1' } } }),
  );
});

test('a flat key and the keys that extend it move apart', () => {
  const files = { 'en/a': { 'p.q': '1', 'p.q.r': '2' } };
  expect(renamed(files, 'a.p.q', 'a.p.z')).toEqual(
    asTexts({ 'en/a': { 'p.z': '1', 'p.q.r': '2' } }),
  );
  expect(renamed(files, 'a.p.q.*', 'a.p.z')).toEqual(
    asTexts({ 'en/a': { 'p.q': '1', 'p.z.r': '2' } }),
  );
});

test('sentences, lists, and a key that becomes a group', () => {
  expect(
    renamed({ 'en/a': { 'Save it.': '1', l: ['x'] } }, 'a.Save it.', 'a.Save it. Now.'),
  ).toEqual(asTexts({ 'en/a': { 'Save it. Now.': '1', l: ['x'] } }));
  expect(renamed({ 'en/a': { l: ['x'] } }, 'a.l', 'a.l.items')).toEqual(
    asTexts({ 'en/a': { l: { items: ['x'] } } }),
  );
});

test('references follow, to and from what moves', () => {
  const files = {
    'en/a': { g: { x: '$t(g.y) $t(stay)', y: '1' }, stay: '$t(g.y, {"count": 1}) $t(g.{{k}})' },
    'en/b': { l: ['$t(a:g.y)'] },
  };
  expect(renamed(files, 'a.g', 'b.h')).toEqual(
    asTexts({
      'en/a': { stay: '$t(b:h.y, {"count": 1}) $t(b:h.{{k}})' },
      'en/b': { l: ['$t(b:h.y)'], h: { x: '$t(h.y) $t(a:stay)', y: '1' } },
    }),
  );
});

test('a dynamic reference that cannot follow is listed', () => {
  const model = modelOf({ 'en/a': { s: { on: '1', off: '2' }, k: '$t(s.{{v}})' } });
  const { stuck } = planRename(
    model,
    planMove(model, 'a.s.on', 'a.s.yes', () => false),
  );
  expect(stuck.map(({ reference }) => reference.text)).toEqual(['$t(s.{{v}})']);
});

test.each([
  ['a.k', 'a.taken', /already has "taken"/],
  ['a.k', 'a.n', /already has "n_one"/],
  ['a.k', 'a.stale', /fr\/a.json already has "stale".*prune/],
  ['a.k', 'a.g', /is taken/],
  ['a.k', 'a.taken.x', /is taken/],
  ['a.g', 'a.taken', /is taken/],
  ['a.g', 'a.h', /already has "h.x"/],
  ['a.k', 'a.k', /the same/],
  ['a.k', 'a.x..y', /empty name/],
  ['a.k', 'a.x,y', /could not be written/],
  ['a.k', '../x.y', /no namespace/],
  ['a.nope', 'a.x', /no key or group/],
  ['a.l.0', 'a.x', /inside an array/],
  ['a', 'b', /whole namespace/],
])('%s to %s is refused', (from, to, reason) => {
  const en = {
    k: '1',
    taken: '$t(k)',
    n_one: '3',
    n_other: '4',
    g: { x: '5' },
    h: { x: '6' },
    l: ['7'],
  };
  expect(() => renamed({ 'en/a': en, 'fr/a': { stale: '1' } }, from, to)).toThrow(reason);
});

const name = fc.constantFrom('a', 'b', 'c', 'é', '__proto__', 'q"');
const { tree } = fc.letrec((tie) => ({
  tree: fc
    .uniqueArray(
      fc.tuple(
        name,
        fc.oneof(
          { maxDepth: 2 },
          fc.string({ minLength: 1 }).filter((text) => !text.includes('$t(')),
          tie('tree'),
        ),
      ),
      { minLength: 1, maxLength: 4, selector: ([key]) => key },
    )
    .map(Object.fromEntries),
}));
const flatten = (node, prefix = '') =>
  Object.entries(node).flatMap(([key, value]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix + key}.`),
  );
const layout = fc.record({
  isFlat: fc.boolean(),
  indent: fc.constantFrom('', '  ', '\t', '    '),
  end: fc.constantFrom('\n', '\r\n'),
  comments: fc.boolean(),
});
const write = (data, { isFlat, indent, end, comments }) =>
  JSON.stringify(isFlat ? Object.fromEntries(flatten(data)) : data, null, indent).replace(
    /(,?)\n/g,
    (_, comma) => (comments && comma ? `, // "c": {${end}` : comma + end),
  );
const everyText = (files) =>
  [...modelOf(files).locales.values()]
    .flatMap((each) =>
      [...each.values()].flatMap(({ file, texts }) =>
        [...texts].map((entry) => JSON.stringify([file, ...entry])),
      ),
    )
    .sort();

test('a rename and its reverse give back every text, and in place every byte', () => {
  const cases = fc.record({
    data: tree,
    other: tree,
    layouts: fc.tuple(layout, layout, layout),
    pick: fc.nat(),
    depth: fc.nat(2),
    target: fc.constantFrom('here', 'n.new.deep', 'm.new', 'fresh.x.y'),
  });
  fc.assert(
    fc.property(cases, ({ data, other, layouts, pick, depth, target }) => {
      const files = {
        'en/n': write(data, layouts[0]),
        'de/n': write(data, layouts[1]),
        'en/m': write(other, layouts[2]),
      };
      const paths = flatten(data);
      const levels = paths[pick % paths.length][0].split('.').slice(0, depth + 1);
      const from = ['n', ...levels].join('.');
      const to = target === 'here' ? ['n', ...levels.slice(0, -1), 'new'].join('.') : target;
      const there = renamed(files, from, to);
      const back = renamed(there, to, from);
      expect(everyText(there)).not.toEqual(everyText(files));
      expect(everyText(back)).toEqual(everyText(files));
      if (target === 'here') expect(back).toEqual(files);
    }),
    { seed: 5, numRuns: 300 },
  );
});
