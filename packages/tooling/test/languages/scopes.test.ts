// Names in a template must resolve as they do at run time. Each case shows it by the keys it uses.
import { expect, test } from 'vitest';
import { i18nextSetup, verdict } from '../check/support.js';

const shop = "import i18next from 'i18next'; const t = i18next.getFixedT(null, 'shop');";
const title = ['shop.cart.title'];
const status = ['shop.status.paid', 'shop.status.sent'];
const states = "const states = ['status.paid', 'status.sent'];";
const verdictOf = (file, text) => verdict({ ...i18nextSetup, [`src/${file}`]: text });

test.each([
  ["the script's translator", '', "{{ t('cart.title') }}", title],
  ['a typo', '', `<p :title="t('titel')" />`, ['error key-unknown shop.titel']],
  ["a loop's item", states, '<p v-for="(key, i) in states">{{ t(key) }}</p>', status],
  [
    'a list with the name of its item',
    states,
    '<p v-for="states in states">{{ t(states) }}</p>',
    status,
  ],
  [
    'a condition beside a loop',
    "const key = 'cart.title'",
    `<p v-for="key in ['no']" v-if="t(key)" />`,
    title,
  ],
  [
    'a name that a slot hides only inside',
    "const key = 'cart.title'",
    '<A v-slot="{ key }" :a="t(key)" />',
    title,
  ],
  [
    "a prop's type",
    "interface P { state: 'paid' | 'sent' }; defineProps<P>()",
    '{{ t(`status.${state}`) }}',
    status,
  ],
])('Vue resolves %s', async (_, script, template, expected) => {
  const text = `<script setup lang="ts">${shop}${script}</script><template>${template}</template>`;
  expect(await verdictOf('a.vue', text)).toEqual(expected);
});

test('Vue resolves what setup() returns', async () => {
  const text = `<template>{{ $t('cart.title') }}</template>
    <script>export default defineComponent({ setup() { return { $t: t } } }); ${shop}</script>`;
  expect(await verdictOf('a.vue', text)).toEqual(title);
});

test.each([
  ['a store', '', "{$t('cart.title')}", title],
  ["a loop's item", states, '{#each states as key, i (key)}{t(key)}{/each}', status],
  ['a constant', '', "{#if a}{@const key = 'cart.title'}{t(key)}{/if}", title],
  ['an awaited value', '', "{#await 'cart.title'}…{:then key}{t(key)}{/await}", title],
  ['a reactive declaration', "$: key = 'cart.title'", '{t(key)}', title],
  ["a prop's type", "export let state: 'paid' | 'sent'", '{t(`status.${state}`)}', status],
])('Svelte resolves %s', async (_, script, template, expected) => {
  expect(
    await verdictOf('a.svelte', `<script lang="ts">${shop}${script}</script>${template}`),
  ).toEqual(expected);
});

test.each([
  ['a.vue', '<template><A #default="{ key }">{{ t(key) }}</A></template>'],
  ['a.vue', '<template><A slot-scope="{ key }" :a="t(key)" /></template>'],
  ['a.svelte', '<A let:key>{t(key)}</A>'],
  ['a.svelte', '{#snippet row(key)}{t(key)}{/snippet}'],
  ['a.svelte', '{#await a catch key}{t(key)}{/await}'],
])("%s hides the script's name in %s", async (file, template) => {
  const found = await verdictOf(
    file,
    `<script setup>${shop} const key = 'nope';</script>${template}`,
  );
  expect(found.join()).toContain('call-unresolved');
  expect(found.join()).not.toContain('key-unknown');
});
