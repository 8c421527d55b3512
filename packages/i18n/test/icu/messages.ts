import fc from 'fast-check';

const words = fc.constantFrom(
  ...['a', 'word ', ' ', 'ü', '😀', '#', '>', ' < ', '&', '$t(a)', '$&', '<br/>', '\n'],
  ...["it's ", "''", "'{'", "'{name}'", "'<b>'", "'#'"],
);

const values = fc.constantFrom(
  ...['{name}', '{ n }', '{0}', '{n, number}', '{n, number, integer}', '{m, number, percent}'],
  ...['{n, number, ::currency/EUR}', '{m, number, ::.00 sign-always}', '{n, number, ::K}'],
  ...['{m, number, ::percent scale/0.01}', '{n, number, ::unit/meter unit-width-full-name}'],
  ...['{n, number, #,##0.00}', '{d, date}', '{d, date, full}', '{d, date, ::yMMMd}'],
  ...['{d, time}', '{d, time, short}', '{d, time, ::jmm}', '{d, time, ::Hms}'],
);

const categories = ['=0', '=1', '=2', '=-1', 'zero', 'one', 'two', 'few', 'many'];

/** ICU messages, nearly all well-formed, over the names of `randomValues` and the tags b and link. */
export const randomMessage = fc.letrec((tie) => {
  const choice = (head, keys) =>
    fc
      .tuple(
        head,
        fc.subarray(keys, { maxLength: 3 }),
        fc.array(tie('message'), { minLength: 4, maxLength: 4 }),
      )
      .map(([start, own, texts]) => {
        const branches = [...own, 'other'].map((key, index) => `${key} {${texts[index]}}`);
        return `{${start} ${branches.join(' ')}}`;
      });
  return {
    message: fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join('')),
    node: fc.oneof(
      { maxDepth: 3 },
      { arbitrary: words, weight: 4 },
      { arbitrary: values, weight: 2 },
      fc
        .tuple(fc.constantFrom('b', 'link'), tie('message'))
        .map(([name, inner]) => `<${name}>${inner}</${name}>`),
      choice(fc.constantFrom('n, plural,', 'm, plural, offset:1', 'n, selectordinal,'), categories),
      choice(fc.constant('g, select,'), ['male', 'one', 'true', '1', 'constructor']),
    ),
  };
}).message;

const numbers = fc.constantFrom(0, 1, 2, 3, 5, 11, 21, 22, 101, 1234.5, 1.5, -1, 1e6, 2n);

export const randomValues = fc.record({
  name: fc.constantFrom('Ada', '', '{n}', '<b>x</b>', "'", 7),
  0: fc.constant('zero'),
  n: numbers,
  m: numbers.map(Number),
  g: fc.constantFrom('male', 'one', 'other', 'unknown', 'toString', '__proto__', true, 1),
  d: fc.constantFrom(new Date(Date.UTC(2024, 1, 29, 13, 5, 9)), 0),
});
