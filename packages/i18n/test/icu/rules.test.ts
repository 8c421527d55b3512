import { describe, expect, test } from 'vitest';
import { codeWith, faultsOf, findingsOf } from '../catalogs.js';

const icu = { syntax: 'icu' };

/** The faults of one key, as `severity code`. */
function faults(source, locale?, translation?, { code, ...options } = {}) {
  const files = { 'en/a': { k: source }, ...(locale && { [`${locale}/a`]: { k: translation } }) };
  return faultsOf(files, { ...icu, ...options }, code).map((each) =>
    each.split(' ').slice(0, 2).join(' '),
  );
}

const calledWith = (call) => ({ code: codeWith([{ path: 'k', ...call }]) });
const files = '{n, plural, one {# file} other {# files}}';

describe('syntax errors', () => {
  test.each([
    'Hello {name',
    'Hello {{name}}',
    'Hello {user.name}',
    '{n, plural, one {a}}',
    '{n, Plural, other {a}}',
    '{n, plural, one {a} one {b} other {c}}',
    '{d, date, ::QQQ}',
    '{n, number, ::currency}',
    '{n, number, ::unit/parsec}',
  ])('%s is malformed', (text) => {
    expect(faults(text)).toEqual(['error placeholder-malformed']);
  });

  test.each(['a<br>b', '<a href="/">b</a>', '<b>a</i>', '<0>a</0>'])(
    '%s is a fault of its tags, unless the library reads tags later',
    (text) => {
      expect(faults(text)).toEqual(['error tag-mismatch']);
      const lenient = faults(text, undefined, undefined, { hasLooseTags: true });
      expect(lenient).toEqual(text === '<b>a</i>' ? ['error tag-mismatch'] : []);
    },
  );

  test('the position is inside the JSON string, after its escapes', () => {
    const line = '  "k": "\\"Caf\\u00e9\\"\\n😀 {n, plurel, other {a}}"';
    const [finding] = findingsOf({ 'en/a': `{\n${line}\n}` }, icu);
    expect(finding).toMatchObject({ line: 2, column: line.indexOf('plurel') + 1, key: 'a.k' });
  });

  test('a message that nests without end is a fault, and no crash', () => {
    expect(faults('{a, select, other {'.repeat(20_000))).toEqual(['error placeholder-malformed']);
  });

  test('what only t.raw reads need not parse', () => {
    expect(faults('<a href="/">{</a>', 'de', '<p', calledWith({ kind: 'raw' }))).toEqual([]);
  });

  test('a translation is not held to a source that does not parse', () => {
    expect(faults('{name', 'de', '{name}')).toEqual(['error placeholder-malformed']);
  });
});

describe('apostrophes', () => {
  test.each([
    ['Open {app}', "Ouvrir l'{app}"],
    ['Open {app} now', "Ouvrir l'{app} aujourd'hui"],
    ['Open "{app}"', "Ouvrir '{app}'"],
    ['Open <b>it</b>', "Ouvrir l'<b>appli</b>"],
  ])('%s as %s is one error', (source, translation) => {
    expect(faults(source, 'fr', translation)).toEqual(['error placeholder-malformed']);
  });

  test('the error points at the apostrophe', () => {
    const text = `{"k": "It's l'{app}"}`;
    expect(findingsOf({ 'en/a': text }, icu)).toMatchObject([{ column: text.indexOf("'{") + 1 }]);
  });

  test.each(["l''{app}", 'l’{app}', "It's {app}'s", "Type '{name}' or '{'", "输入'{name}'即可"])(
    '%s is meant as it is',
    (text) => {
      expect(faults(text, 'fr', text)).toEqual([]);
    },
  );

  test('a quoted name is a fault where a call passes it', () => {
    expect(faults("Delete '{name}'?", undefined, '', calledWith({ passed: ['name'] }))).toEqual([
      'error placeholder-malformed',
    ]);
  });
});

describe('arguments', () => {
  test('a name that the source lacks is an error, with the one that was meant', () => {
    const findings = findingsOf({ 'en/a': { k: '{name}' }, 'de/a': { k: '{nmae}' } }, icu);
    expect(findings).toMatchObject([
      { code: 'placeholder-unknown', severity: 'error', fix: 'Write {name}.' },
    ]);
  });

  test('a name that every call passes is known', () => {
    expect(faults('Hi', 'de', 'Hallo {name}', calledWith({ passed: ['name'] }))).toEqual([]);
  });

  test('a name that a spread may pass is a warning', () => {
    expect(faults('Hi', 'de', 'Hallo {name}', calledWith({ isOpen: true }))).toEqual([
      'warning placeholder-unknown',
    ]);
  });

  test('a value that is left out is a warning', () => {
    expect(faults('Hi {name}', 'de', 'Hallo')).toEqual(['warning placeholder-missing']);
  });

  test('a value that only chooses may be left out, and # may become {n}', () => {
    expect(faults('{g, select, male {He} other {They}}', 'fi', 'Hän')).toEqual([]);
    expect(faults(files, 'ja', '{n}件')).toEqual([]);
  });

  test('a branch that many counts select needs the number', () => {
    expect(faults(files, 'de', '{n, plural, one {Eine} other {# Dateien}}')).toEqual([]);
    expect(faults(files, 'ru', '{n, plural, one {а} few {# б} many {# в} other {# г}}')).toEqual([
      'warning placeholder-missing',
    ]);
  });
});

describe('formats', () => {
  test.each([
    ['{n, number, ::currency/EUR}', '{n, number, ::currency/USD}', ['warning format-mismatch']],
    ['{n, date}', '{n}', ['warning format-mismatch']],
    ['{n, date, short}', '{n, date, ::yMMMd}', []],
    ['{n, number}', '{n, number, ganz}', ['warning format-unknown']],
    ['{n, number, precise}', '{n, number, precise}', []],
    ['{n, number, #,##0.00}', '{n, number, #,##0.00}', ['warning format-unknown']],
  ])('%s as %s gives %j', (source, translation, expected) => {
    expect(faults(source, 'de', translation)).toEqual(expected);
  });
});

describe('plurals', () => {
  test.each([
    ['ru', 'one {# а} other {# б}', ['error plural-missing']],
    ['ru', '=1 {# а} few {# б} many {# в} other {# в}', ['error plural-missing']],
    ['cs', 'one {# a} other {# b}', ['error plural-missing']],
    ['ru', 'one {# а} few {# б} other {# в}', ['warning plural-missing']],
    ['de', 'other {# mehr}', ['warning plural-missing']],
    ['fr', '=1 {# a} other {# b}', ['warning plural-missing']],
    ['de', '=1 {Eine} other {# Dateien}', []],
    ['de', 'offset:1 =2 {Du und eine} other {Du und #}', []],
    ['de', 'offset:1 =1 {Du} other {Du und #}', ['warning plural-missing']],
    ['fr', '=0 {a} =1 {b} other {# c}', []],
    ['fr', 'one {# a} other {# b}', []],
    ['ja', 'one {#} other {#}', ['warning plural-extra']],
    ['de', 'zero {Keine} one {#} other {#}', ['warning plural-extra']],
    ['de', '1 {Eine} one {#} other {#}', ['warning plural-extra']],
  ])('in %s, %s gives %j', (locale, branches, expected) => {
    expect(faults(files, locale, `{n, plural, ${branches}}`)).toEqual(expected);
  });

  test('an ordinal has categories of its own', () => {
    expect(faults('{n, selectordinal, one {#st} other {#th}}')).toEqual(['error plural-missing']);
  });

  test('a plural inside a select is checked', () => {
    expect(faults('{g, select, other {{n, plural, few {#} one {#} other {#}}}}')).toEqual([
      'warning plural-extra',
    ]);
  });
});

describe('selects', () => {
  test.each([
    ['männlich {Er} female {Sie}', ['error select-mismatch']],
    ['female {Sie}', ['warning select-mismatch']],
    ['male {Er} female {Sie} neuter {Es}', []],
  ])('%s gives %j', (branches, expected) => {
    const source = '{g, select, male {He} female {She} other {They}}';
    expect(faults(source, 'de', `{g, select, ${branches} other {Sie}}`)).toEqual(expected);
  });
});

describe('tags', () => {
  test('one that the source lacks is an error, even a plain <b>', () => {
    expect(faults('Hi', 'de', '<b>Hallo</b>')).toEqual(['error tag-mismatch']);
  });

  test('one that every call supplies is fine', () => {
    const code = calledWith({ kind: 'rich', passed: ['b'] });
    expect(faults('Hi', 'de', '<b>Hallo</b>', code)).toEqual([]);
  });

  test('one that is left out is a warning', () => {
    expect(faults('<b>Hi</b>', 'de', 'Hallo')).toEqual(['warning tag-mismatch']);
  });
});

describe('markup that t.rich shows as text', () => {
  test.each([
    ['i18next', 'See <a href="{{url}}">the map</a>', true],
    ['i18next', 'a<hr>b', true],
    ['i18next', 'a<br>b<br/>c <b>d</b>', false],
    ['i18next', 'Type <your name> or <unknown>', false],
    ['icu', 'a<br/>b', true],
    ['icu', "a<br></br>b '<br/>'", false],
  ])('in %s, %s: %s', (syntax, text, isReported) => {
    expect(faults(text, 'de', text, { syntax, ...calledWith({ kind: 'rich' }) })).toEqual(
      isReported ? ['warning tag-as-text'] : [],
    );
  });

  test('is fine in a text that t.rich does not show', () => {
    const options = { syntax: 'i18next', ...calledWith({}) };
    expect(faults('<a href="/">a</a>', undefined, '', options)).toEqual([]);
  });
});

describe("i18next's own rules", () => {
  const en = { n_one: 'a', n_other: 'b', n_plural: 'c', n: '$t(nowhere) $t(', x: '$t(x)' };

  test('pass over suffixes and $t()', () => {
    expect(findingsOf({ 'en/a': en, 'ru/a': en, 'ja/a': en }, icu)).toEqual([]);
  });

  test('a suffix that the source lacks is obsolete', () => {
    const findings = findingsOf({ 'en/a': en, 'ru/a': { ...en, n_few: 'd', x_male: 'e' } }, icu);
    expect(findings).toMatchObject([{ keys: ['a.n_few', 'a.x_male'] }]);
  });

  test('a key behind a group is unreachable only where i18next looks it up', () => {
    const hidden = { 'en/a': { o: { p: 'a' }, 'o.q': { r: 'b' } } };
    expect(faultsOf(hidden, icu)).toEqual([]);
    expect(faultsOf(hidden, { ...icu, hasIcuPlugin: true })).toHaveLength(1);
  });
});
