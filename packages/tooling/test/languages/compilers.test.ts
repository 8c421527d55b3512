// Generated components must have the calls and strings that Vue's and Svelte's own parsers find.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { landmarksIn, svelteLandmarks, vueLandmarks } from './official.js';
import { parsed } from './support.js';

const expression = fc.constantFrom(
  "t('a')",
  "t('😀 é', { n: f(1) })",
  "a < b ? t('<p>') : t('}')",
  "t(`a.${f('{')}`)",
  "list.map((x) => t('a' + x))",
  "!/[}']/.test(a) && t('a')",
  "t(\n  'a' /* } */\n)",
  "(a as B)?.t('a')",
  "a! / f('b')",
  "f<B>('a')",
);

/** Nested markup in which each `E` is an expression, and `…` is more markup. */
function markup(leaves, parents) {
  const fill = (forms, inner) =>
    fc
      .tuple(fc.constantFrom(...forms), fc.infiniteStream(expression), inner)
      .map(([form, codes, children]) =>
        form.replace(/\bE\b/g, () => codes.next().value).replace(/…/g, () => children),
      );
  const level = (depth) => {
    const leaf = fill(leaves, fc.constant(''));
    const node = depth === 0 ? leaf : fc.oneof(leaf, fill(parents, level(depth - 1)));
    return fc.array(node, { maxLength: 4 }).map((nodes) => nodes.join('\n'));
  };
  return level(3);
}

function compare(file, texts, official) {
  const property = fc.property(texts, fc.constantFrom('\n', '\r\n'), (written, newline) => {
    const text = written.replaceAll('\n', newline);
    const { program, unparsed } = parsed(file, text);
    // A static attribute is a string here, and text to the compilers.
    const found = landmarksIn(program).filter((each) => !/ (static|ts)$/.test(each));
    expect(unparsed).toEqual([]);
    expect(found.sort()).toEqual(official(text).sort());
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
}

test('Vue', () => {
  const template = markup(
    [
      '{{ E }}',
      "😀 a < b, t('text')",
      "<!-- {{ t('comment') }} -->",
      '<input :title="E" alt=static>',
      '<my-cell v-bind="E" v-bind:a.prop="E" @click.stop="E; E" />',
      '<Cell :[f(a)]="E" v-custom:a.b="E" title="static" @a="function () { E }" />',
      "<pre v-pre>{{ t('literal' <b :a=\"t('b')\" /></pre>",
      '<textarea><b>{{ E }}</textarea>',
    ],
    [
      '<p v-if="E">…</p><p v-else-if="E"></p><template v-else>…</template>',
      '<li v-for="({ a = f(1) }, i) of E" v-if="E" :key="E">…</li>',
      '<Table><template #row="{ a = E }">…</template></Table>',
    ],
  );
  const texts = template.map(
    (body) =>
      `<template>${body}</template>\n<script setup lang="ts">\nconst { a } = defineProps(['a']);\n<B>t('</template>');\n</script>`,
  );
  compare('a.vue', texts, vueLandmarks);
});

test('Svelte', () => {
  const template = markup(
    [
      '{E}',
      "😀 t('text') > a",
      "<!-- {t('comment')} -->",
      '<input title={E} alt="x {E} y {E}" name=static>',
      '<Cell {...E} {a} on:click|once={() => E} bind:b title="{E}" {@attach E} />',
      '{@html E}',
      "{@render row(t('a'))}",
      '<textarea><b>{E}</textarea>',
    ],
    [
      '{#if E}…{:else if E}…{:else}…{/if}',
      '{#each E as { a, b }, i (E)}{@const c = E}…{:else}…{/each}',
      '{#each [E] as const as a}…{/each}',
      '{#await E}…{:then { a }}…{:catch error}…{/await}',
      '{#await E then a}…{/await}',
      '{#key E}…{/key}',
      '{#snippet row(a: B = E)}…{/snippet}',
      '<Table let:item={{ a }}>…</Table>',
      '<ul><li>…<li>…</ul>',
    ],
  );
  const texts = template.map(
    (body) =>
      `<script lang="ts" generics="T extends { a: 1 }">\nlet { b } = $props();\nt('{');\n</script>\n${body}\n<style>p { color: red }</style>`,
  );
  compare('a.svelte', texts, svelteLandmarks);
});
