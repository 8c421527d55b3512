import { describe, expect, test } from 'vitest';
import { callsIn, nodesIn, parsed, problemIn, unparsedIn } from './support.js';

const vue = (template, script = '') =>
  `<script setup lang="ts">${script}</script><template>${template}</template>`;
const tagsIn = (file, text) =>
  nodesIn(file, text, 'JSXOpeningElement').map(({ name }) => name.name);
const propsIn = (file, text) => nodesIn(file, text, 'JSXAttribute').map(({ name }) => name.name);

/** Each string's value, and the text that a rename would replace. */
const stringsIn = (file, text) =>
  nodesIn(file, text, 'Literal').map(({ value, start, end }) => [
    value,
    text.slice(start + 1, end - 1),
  ]);

describe('Vue', () => {
  test('a tag is the name that the script has for it', () => {
    const text = vue(
      '<tool-cell/><cell/><button/><i18next/><v-btn/><component :is="Cell"/>',
      "import { ToolCell, Cell, Button } from 'a'",
    );
    expect(tagsIn('a.vue', text)).toEqual([
      'ToolCell',
      'Cell',
      'button',
      'i18next',
      'VBtn',
      'Cell',
    ]);
  });

  test("a component's props are in camel case", () => {
    const text = vue('<Trans i18n-key="a" :default-value="b" :ns data-i18n="c" />');
    expect(propsIn('a.vue', text)).toEqual(['i18nKey', 'defaultValue', 'ns', 'data-i18n']);
  });

  test('a string keeps its place among entities', () => {
    const text = vue(`<p :a="b &amp;&amp; t(&quot;c&quot;, '&#x1F600;', 'd')" />`);
    expect(stringsIn('a.vue', text)).toEqual([
      ['c', 'c'],
      ['😀', '&#x1F600;'],
      ['d', 'd'],
    ]);
  });

  test('a static attribute is a string, with or without quotes', () => {
    expect(stringsIn('a.vue', vue('<p a="b.c" d=e.f>'))).toEqual([
      ['b.c', 'b.c'],
      ['e.f', 'e.f'],
    ]);
  });

  test('the quotes around attribute values are listed', () => {
    const text = vue(`<p :a="t('a')" :b='t("b")' c=d>{{ t('e') }}</p>`);
    const ranges = parsed('a.vue', text).quotedRanges.map(({ start, end, quote }) => [
      quote,
      text.slice(start, end),
    ]);
    expect(ranges).toEqual([
      ['"', "t('a')"],
      ["'", 't("b")'],
      ['', 'd'],
    ]);
  });

  test('comments of both kinds come in order', () => {
    const text = '<template><!--a-->{{ b /*c*/ }}</template><!--d--><script>//e\n</script>';
    const comments = parsed('a.vue', text).comments.map(({ value, start, end }) => [
      value,
      text.slice(start, end),
    ]);
    expect(comments).toEqual([
      ['a', '<!--a-->'],
      ['c', '/*c*/'],
      ['d', '<!--d-->'],
      ['e', '//e'],
    ]);
  });

  test("a custom block's quoted strings are strings", () => {
    expect(stringsIn('a.vue', '<route lang="yaml">title: "a.b"</route>')).toEqual([['a.b', 'a.b']]);
  });

  test("a style sheet's bindings are code", () => {
    const text = `<style>/* v-bind(t('no')) */ p { content: v-bind("t('a')"); top: v-bind(f(1)) }</style>`;
    expect(callsIn('a.vue', text)).toEqual(["t('a')", 'f(1)']);
  });

  test.each([
    '<template lang="pug">p {{ t("a") }}</template>',
    '<i18n>{ "en": {} }</i18n>',
    '<script src="./a.js"></script>',
    '<script lang="coffee">t "a"</script>',
  ])('%s is unparsed', (block) => {
    expect(unparsedIn('a.vue', `${block}<docs>a <b></docs>`)).toEqual([block]);
  });
});

describe('Svelte', () => {
  test('shorthand and bound props have their names', () => {
    expect(propsIn('a.svelte', '<Cell {caption} bind:value label="a" />')).toEqual([
      'caption',
      'value',
      'label',
    ]);
  });

  test('an attribute with text and expressions is a template literal', () => {
    const [{ quasis }] = nodesIn(
      'a.svelte',
      '<Cell caption="tool.{name}.title" />',
      'TemplateLiteral',
    );
    expect(quasis.map(({ value }) => value.cooked)).toEqual(['tool.', '.title']);
  });
});

test.each([
  ['a.vue', vue("{{ t('a') }}{{a b}}<p :c=\"t('c')\" />")],
  ['a.svelte', "{t('a')}{a b}<p c={t('c')} />"],
])('a bad expression in %s costs only itself', (file, text) => {
  expect(unparsedIn(file, text)).toEqual(['a b']);
  expect(callsIn(file, text)).toEqual(["t('a')", "t('c')"]);
});

test.each([
  ['a.vue', '<template></template><script>a(;</script>', ';'],
  ['a.vue', '<script></script><template><p>', '<template>'],
  ['a.vue', '<template><p a="b></template>', 'b>'],
  ['a.svelte', '<p>{#if a}</p>', '{#if'],
  ['a.svelte', '{#if a}{/each}', '{/each'],
  ['a.svelte', '<p>{t(1)</p>', '{t'],
])('a broken %s is a problem at the fault: %s', (file, text, fault) => {
  expect(problemIn(file, text).offset).toBe(text.indexOf(fault));
});

test.each([
  [
    'a.vue',
    vue('<Cell caption="a" />', 'const props = defineProps<{ caption: string }>(); props.caption'),
  ],
  ['a.vue', "<script>export default { props: ['caption'] }</script>"],
  ['a.svelte', '<script>let { caption } = $props()</script>'],
  ['a.svelte', '<script>export let caption</script>'],
])('%s exports a function that reads its props from its parameter: %s', (file, text) => {
  const [{ declaration }] = nodesIn(file, text, 'ExportDefaultDeclaration');
  const { name } = declaration.params[0];
  const sources = declaration.body.body
    .flatMap((each) => each.declarations ?? [])
    .map(({ init }) => (init.object ?? init).name);
  expect(sources).toContain(name);
});
