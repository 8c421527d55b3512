import { describe, expect, test } from 'vitest';
import { createCatalogContext, noCode, planPseudo, planSync, removeTexts } from '../../src/node.js';
import { findingsOf, modelOf } from '../catalogs.js';
import { applied, asTexts } from './support.js';

function synced(files, locales?) {
  const model = modelOf(files);
  const plan = planSync(
    model,
    createCatalogContext(model, [], noCode).alignments,
    locales ?? [...model.locales.keys()],
    '""',
  );
  return { ...plan, files: applied(files, plan.edits) };
}

describe('sync', () => {
  const en = { a: '1', g: { n_one: '2', n_other: '3', z: '4' }, list: ['x'], last: '5' };

  test("adds each language's forms in the source's order, once", () => {
    const { files } = synced({
      'en/a': en,
      'ru/a': { g: { z: 'я' } },
      'ja/a': {},
      'pl/a': { a: 'x', g: { n_one: 'x', n_other: 'x' } },
    });
    expect(files).toEqual(
      asTexts({
        'en/a': en,
        'ru/a': { a: '', g: { n_one: '', n_few: '', n_many: '', n_other: '', z: 'я' }, last: '' },
        'ja/a': { a: '', g: { n_other: '', z: '' }, last: '' },
        'pl/a': { a: 'x', g: { n_one: 'x', n_few: '', n_many: '', n_other: 'x', z: '' }, last: '' },
      }),
    );
    expect(synced(files).edits).toEqual([]);
  });

  test("a new file takes the source's layout, and an old one keeps its own", () => {
    const { files } = synced(
      {
        'en/a': '{\r\n\t"g": {\r\n\t\t"x": "1",\r\n\t\t"y": "2"\r\n\t}\r\n}\r\n',
        'de/a': '{ "g.y": "2" }',
      },
      ['de', 'fr'],
    );
    expect(files['de/a']).toBe('{ "g.x": "", "g.y": "2" }');
    expect(files['fr/a']).toBe('{\r\n\t"g": {\r\n\t\t"x": "",\r\n\t\t"y": ""\r\n\t}\r\n}\r\n');
  });

  test('leaves varieties, and what is in the way', () => {
    const { edits, skipped, blocked } = synced({
      'en/a': { g: { x: '1' }, t: '2' },
      'en-GB/a': {},
      'de/a': { g: '1', t: { x: '2' } },
    });
    expect([edits, skipped, blocked.map(({ key }) => key)]).toEqual([
      [],
      ['en-GB'],
      ['a.g.x', 'a.t'],
    ]);
  });
});

describe('removing texts', () => {
  const without = (text, ...paths) =>
    removeTexts(modelOf({ 'en/a': text }).locales.get('en').get('a'), new Set(paths))?.edit.after;

  test.each([
    ['{"a": "1", "b": "2"}', ['a'], '{"b": "2"}'],
    ['{ "a": "1", "b": "2" }', ['b'], '{ "a": "1" }'],
    ['{\n  "a": "1", // a\n  // b\n  "b": "2" // gone\n}', ['b'], '{\n  "a": "1" // a\n  // b\n}'],
    ['{\n  "g": {\n    "x": "1"\n  },\n  "e": {},\n}', ['g.x'], '{\n  "e": {},\n}'],
    ['{"l": ["1", "2"], "a": "1", "a": "2"}', ['l.0', 'a'], '{"l": ["1", "2"]}'],
    ['{\n  "l": ["1", "2"]\n}\n', ['l.0', 'l.1'], '{}\n'],
  ])('%j without %j', (text, paths, after) => {
    expect(without(text, ...paths)).toBe(after);
  });
});

describe('pseudo', () => {
  const en = {
    a: 'Save {{n, number}} <link>items</link>&nbsp;$t(b) <a href="x">at</a> https://a.test/b',
    b: 'x',
    c: '$t(b)',
    d: '',
    n_one: 'a',
    n_other: 'b',
    l: ['it'],
    five: 5,
  };

  test('changes only what is read, and breaks no rule', () => {
    const files = applied({ 'en/a': en }, planPseudo(modelOf({ 'en/a': en }), 'en-XA'));
    expect(JSON.parse(files['en-XA/a'])).toMatchObject({
      a: '[Šáṽé {{n, number}} <link>íťéɱš</link>&nbsp;$t(b) <a href="x">áť</a> https://a.test/b ~~~~~~]',
      c: '$t(b)',
      d: '',
      l: ['[íť ~~]'],
      five: 5,
    });
    expect(findingsOf(files)).toEqual([]);
    expect(planPseudo(modelOf(files), 'en-XA')).toEqual([]);
  });

  test('replaces no real translation', () => {
    const model = modelOf({ 'en/a': en, 'de/a': { b: 'echt' } });
    expect(() => planPseudo(model, 'de')).toThrow(/real translation of "b"/);
    expect(() => planPseudo(model, 'en')).toThrow(/source locale/);
  });
});
