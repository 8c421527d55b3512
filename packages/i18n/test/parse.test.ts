import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createSplitter } from '../src/message/syntaxes/i18next.js';
import { patternsOf } from '../src/message/syntaxes/i18next-patterns.js';
import { nestTags } from '../src/message/tags.js';
import { instanceWith } from './support.js';

const pieces = [
  '{{',
  '}}',
  '__',
  'HTML',
  '-',
  ',',
  '$t(',
  '(',
  ')',
  '"',
  "'",
  '{',
  '}',
  'a',
  ' ',
  '<a>',
  '</a>',
  '<b/>',
  '<',
];
const texts = fc.array(fc.constantFrom(...pieces), { size: 'medium' }).map((each) => each.join(''));
const seeded = { seed: 1, numRuns: 1000 };

test.each([{}, { prefix: '__', suffix: '__', unescapeSuffix: 'HTML' }])(
  "the tools read %j as the runtime does with i18next's patterns, and lose no text",
  (interpolation) => {
    const inTools = createSplitter(patternsOf(interpolation));
    const atRunTime = createSplitter(instanceWith({ interpolation }).services.interpolator);
    const property = fc.property(texts, (text) => {
      expect(inTools(text)).toEqual(atRunTime(text));
      expect(
        inTools(text)
          .map((part) => part.text ?? part)
          .join(''),
      ).toBe(text);
    });
    fc.assert(property, seeded);
  },
);

test('tags, joined as written, give the text back', () => {
  const written = (nodes) =>
    nodes
      .map((node) => (node.name ? node.open + written(node.children) + node.close : node))
      .join('');
  fc.assert(
    fc.property(texts, (text) => written(nestTags([text])) === text),
    seeded,
  );
});

test.each(['{{', '$t(', '$t("', '<a>'])('a flood of %s is text', (piece) => {
  const text = piece.repeat(100_000);
  expect(createSplitter(patternsOf())(text)).toEqual([text]);
  expect(nestTags([text])).toEqual([text]);
});
