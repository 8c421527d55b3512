import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pseudoText } from '../../src/edit/pseudo.js';
import { createCatalogContext, noCode, planPseudo, planSync } from '../../src/node.js';
import { modelOf } from '../catalogs.js';
import { applied, asTexts, renamed } from '../edit/support.js';
import { randomMessage } from './messages.js';

const icu = { syntax: 'icu' };

describe('pseudo', () => {
  const model = modelOf({ 'en/a': {} }, icu);

  test.each([
    [
      '{n,plural, offset:1  =0 {no}  other {<b>#</b> of {d, date, ::yMMMd}}}',
      '[{n,plural, offset:1  =0 {ñó}  other {<b>#</b> óƒ {d, date, ::yMMMd}}} ~~~]',
    ],
    ["it''s '{name}' $t(a)", "[íť''š '{name}' $ť(á) ~~~~~~]"],
    ['<a href="{url}">go</a> <0>on</0>', '[<a href="{url}">ĝó</a> <0>óñ</0> ~~]'],
    ['{n, plural, one {broken}', '{n, plural, one {broken}'],
  ])('%s gives %s', (text, expected) => {
    expect(pseudoText(model, text)).toBe(expected);
  });

  test('finds the words of a plural in a catalog that is not declared as ICU', () => {
    expect(pseudoText(modelOf({ 'en/a': {} }), '{n, plural, other {{name} is}}')).toBe(
      '[{n, plural, other {{name} íš}} ~~]',
    );
  });

  test('changes nothing but letters, and keeps the tree, on random messages', () => {
    const shapeOf = (text) =>
      JSON.stringify(model.syntax.parse(text, 'en').nodes, (key, value) => {
        if (value instanceof Map) return [...value].map(([name, nodes]) => ({ name, nodes }));
        if (Array.isArray(value)) return value.filter((node) => typeof node !== 'string');
        return key === 'start' ? undefined : value;
      });
    const withoutLetters = (text) => text.replace(/\p{L}/gu, 'x');
    const property = fc.property(randomMessage, (text) => {
      fc.pre(text !== '' && !model.syntax.parse(text, 'en').fault);
      const changed = pseudoText(model, text);
      expect(shapeOf(changed)).toBe(shapeOf(text));
      expect(withoutLetters(changed).slice(1, text.length + 1)).toBe(withoutLetters(text));
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  test('replaces no real translation that does not parse', () => {
    const broken = modelOf({ 'en/a': { k: '{a}' }, 'de/a': { k: 'echt {' } }, icu);
    expect(() => planPseudo(broken, 'de')).toThrow(/real translation of "k"/);
  });
});

test('sync adds the keys of the source, and no plural forms', () => {
  const files = { 'en/a': { n_one: 'a', n_other: 'b' }, 'ru/a': {} };
  const model = modelOf(files, icu);
  const { alignments } = createCatalogContext(model, [], noCode);
  expect(applied(files, planSync(model, alignments, ['ru'], '""').edits)).toEqual(
    asTexts({ ...files, 'ru/a': { n_one: '', n_other: '' } }),
  );
});

test('rename moves one key, and leaves its namesakes and $t() alone', () => {
  const others = { k_one: '2', k_other: '3', k_male: '4', r: '$t(k)' };
  expect(renamed({ 'en/a': { k: '1', ...others } }, 'a.k', 'a.m', icu)).toEqual(
    asTexts({ 'en/a': { m: '1', ...others } }),
  );
});
