import { expect, test } from 'vitest';
import { maxSourceBytes } from '../../src/analysis/languages/index.js';
import { surelyFitsStack } from '../../src/analysis/languages/script/stack-use.js';
import { problemIn } from './support.js';

/** What comes first, what opens a level, what is innermost, and what closes a level. */
const shapes = {
  sums: ['x = a', ' + "a"', '', ''],
  members: ['a', '.b', '', ''],
  'chained calls': ['a', '()', '', ''],
  arrays: ['x = ', '[', '', ']'],
  'arrays with brackets in strings': ['x = ', '["]", ', '', ']'],
  'arrays with brackets in comments': ['x = ', '[/* ] */', '', ']'],
  'arrays with brackets in regular expressions': ['x = ', '[/]/, ', '', ']'],
  objects: ['x = ', '{a:', '1', '}'],
  blocks: ['', '{', '', '}'],
  'else-ifs': ['', 'if (a) b, c; else ', ';', ''],
  ternaries: ['', 'a ? b : ', 'c', ''],
  arrows: ['', 'a => ', 'a', ''],
  negations: ['', '!', 'a', ''],
  constructors: ['', 'new ', 'a', ''],
  templates: ['', '`${', 'a', '}`'],
  'type arguments': ['type A = ', 'B<C, ', 'D', '>'],
  elements: ['', '<a>) ', '', '</a>'],
  'elements in attributes': ['', '<a b={', '1', '} />'],
};
const nested = ([first, open, inner, close], levels) =>
  first + open.repeat(levels) + inner + close.repeat(levels);

test.each(Object.keys(shapes))('400 levels of %s parse', (name) => {
  expect(problemIn('a.tsx', nested(shapes[name], 400))).toBeUndefined();
});

test.each(Object.keys(shapes))('too many levels of %s are a problem, and no crash', (name) => {
  for (const levels of [2100, 70_000])
    expect(problemIn('a.tsx', nested(shapes[name], levels)).message).toMatch(/nested too deeply/);
});

test('brackets that are never closed are a problem, and no crash', () => {
  expect(problemIn('a.js', '('.repeat(50_000)).message).toMatch(/nested too deeply/);
});

test.each([
  ['a.vue', ['<template>', '<p>', '', '</p>']],
  ['a.svelte', ['', '<div>', '', '</div>']],
  ['a.svelte', ['', '{#if a}', '', '{/if}']],
])('deep markup in %s is a problem: %j', (file, shape) => {
  expect(problemIn(file, nested(shape, 50_000)).message).toMatch(/nested too deeply/);
});

test.each([
  ['a flat array', `export default [${'{ id: 1, tags: ["a", "(b"] },\n'.repeat(20_000)}]`],
  ['a long string', `x = "${'(['.repeat(100_000)}"`],
  ['many statements', 'if (a < b) { c(`${d}`, /[(]/) } f();\n'.repeat(5000)],
  ['many elements', `x = <ul>${"<li a={b}>It's (1</li>\n".repeat(3000)}</ul>`],
])('no trial is needed for %s', (_, text) => {
  expect(surelyFitsStack(text, true)).toBe(true);
  expect(problemIn('a.tsx', text)).toBeUndefined();
});

test('a long file that only a parser can read is cleared by a trial', () => {
  const text = 'const f = <T,>(a: T) => [a];\n'.repeat(2000);
  expect(surelyFitsStack(text, true)).toBe(false);
  expect(problemIn('a.tsx', text)).toBeUndefined();
});

test.each([
  ['bytes', 'a.js', ' '.repeat(maxSourceBytes + 1), '8 MiB'],
  ['tokens', 'a.js', 'a;'.repeat(1_100_000), '2,000,000 tokens'],
  ['nodes', 'a.svelte', '<br>'.repeat(400_000), '300,000 nodes'],
])('too many %s are a problem that gives the limit', (_, file, text, limit) => {
  expect(problemIn(file, text).message).toBe(`It is too large (the limit is ${limit})`);
});
