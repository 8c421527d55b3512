import { describe, expect, test } from 'vitest';
import { hasParser, isMinified } from '../../src/analysis/languages/index.js';
import { callsIn, problemIn, unparsedIn } from './support.js';

test('JavaScript, TypeScript, Vue and Svelte have a parser', () => {
  const files = ['a.js', 'a.cjs', 'a.mts', 'a.tsx', 'a.vue', 'a.svelte', 'a.json', 'a.astro', 'ts'];
  expect(files.filter((file) => !hasParser(file))).toEqual(['a.json', 'a.astro', 'ts']);
});

test.each([
  ['JSX in a .js file', 'a.js', "<p>{t('a')}</p>"],
  ['types in a .js file', 'a.js', "import type { A } from 'a'; const a: A = <p>{t('a')}</p>"],
  [
    'Flow annotations',
    'a.js',
    "// @flow\nfunction f(a: ?string, b: Array<number>): void { t('a') }",
  ],
  ['a cast in a .tsx file', 'a.tsx', "const a = <string>t('a');"],
  ['JSX in a .ts file', 'a.ts', "const a = <p>{t('a')}</p>;"],
  ['a top-level return', 'a.js', "if (a) return; t('a')"],
  ['a top-level await', 'a.cjs', "await t('a')"],
  ['decorators', 'a.js', "@tag class A { @label(t('a')) b }"],
  ['a shebang', 'a.ts', "#!/usr/bin/env node\nreturn t('a')"],
  ['a wrong closing tag', 'a.tsx', "<a>{t('a')}</b> // done"],
  ['a NUL in a string', 'a.js', "x = '\0'; t('a')"],
])('nothing is lost of %s', (_, file, text) => {
  expect(callsIn(file, text)).toContain("t('a')");
  expect(unparsedIn(file, text)).toEqual([]);
});

test.each([
  ['an unclosed comment', "t('a'); /* t('b')", "/* t('b')"],
  ['an unclosed string', "t('😀'); 'x\nt('b')", "'x\nt('b')"],
  ['a stray character', "t('a'); § t('b')", "§ t('b')"],
  ['a byte of another code page', "t('a'); \ufffd t('b')", "\ufffd t('b')"],
  ['a misplaced decorator', "@d(t('b')) export const a = 1", "@d(t('b'))"],
  ['a default in an object', 'x = { a = t(key) }', 'a = t(key)'],
  ['a second base class', "class A extends B, C(t('b')) {}", "C(t('b'))"],
])('what the parser drops at %s is unparsed', (_, text, lost) => {
  expect(unparsedIn('a.ts', text)).toEqual([lost]);
});

test('the problem comes from the reading that got furthest', () => {
  const text = 'const a: string = 1;\nfoo(;';
  expect(problemIn('a.js', text).offset).toBe(text.lastIndexOf(';'));
});

test('a video is not text', () => {
  const packet = Uint8Array.from(
    { length: 188 },
    (_, index) => [0x47, 0x40, 0, 0x10][index] ?? 255,
  );
  expect(problemIn('a.ts', new TextDecoder().decode(packet).repeat(50)).message).toBe(
    'It is not text',
  );
});

describe('isMinified', () => {
  const component = (line) => `import a from 'a';\n${line}\nexport default () => t('a');\n`;

  test.each([
    ['a .min.js file', 'a.min.js', 'a()'],
    ['a bundle on one line', 'a.js', "t('a');".repeat(2000)],
    ['a bundle in lines of 500', 'a.js', `${'f(a,b);g();'.repeat(46)}\n`.repeat(40)],
  ])('is true for %s', (_, file, text) => expect(isMinified(file, text)).toBe(true));

  test.each([
    ['an inline image', `const a = 'data:image/png;base64,${'A'.repeat(20_000)}';`],
    ['an SVG', `const a = <svg>${'<path transform="scale(2)" d="M0 0h4" />'.repeat(600)}</svg>;`],
    ['a table of data', `const a = [${'{"id":1,"name":"a (b)"},'.repeat(1000)}];`],
  ])('is false for a file with %s', (_, line) =>
    expect(isMinified('a.js', component(line))).toBe(false),
  );
});
