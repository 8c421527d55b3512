import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { createElement, Suspense, use } from 'react';
import { renderToString } from 'react-dom/server';
import { prerender } from 'react-dom/static';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { bundleForBrowser } from '../../../test/support/bundle.js';
import { Project } from '../../../test/support/project.js';
import { slotsKey } from '../src/browser/slots.js';
import { createEnv, defineEnv, feature, field, publicScript } from '../src/index.js';
import { createPublicEnv } from '../src/public.js';
import { PublicEnv } from '../src/react.js';
import { schemaModule } from './support.js';

const forget = () => Reflect.deleteProperty(globalThis, Symbol.for(slotsKey));
afterEach(forget);

/** Runs the script as a page would, with nothing left of the server. */
function open(html: string) {
  forget();
  runInThisContext(/^<script[^>]*>([^<]*)<\/script>$/.exec(html)[1]);
  return createPublicEnv();
}

const schema = defineEnv({
  public: { NAME: field.string({ default: 'shop' }) },
  server: { KEY: field.string({ default: 'server-value' }) },
  flags: {
    dark: feature.toggle({ public: true, default: true }),
    gr1: feature.rollout({ public: true, default: 50 }),
    hidden: feature.toggle(),
  },
});
const { publicValues, flag } = createEnv(schema, { source: {} });

function send(value: unknown) {
  const A = z.string().transform(() => value);
  const server = createEnv(defineEnv({ public: { A } }), { source: { NEXT_PUBLIC_A: '-' } });
  return open(publicScript(server.publicValues())).env('NEXT_PUBLIC_A');
}

test('the script holds public values and results, and nothing else', () => {
  const html = publicScript(publicValues({ id: '123' }));
  expect(html).not.toMatch(/KEY|server-value|hidden|50|123/);
  const browser = open(html);
  expect([browser.env('NEXT_PUBLIC_NAME'), browser.flag('dark')]).toEqual(['shop', true]);
  expect(browser.flag('gr1')).toBe(false);
  expect(() => browser.env('KEY')).toThrow('No public value for KEY');
  expect(() => browser.flag('hidden')).toThrow('No public value for hidden');
});

test('a value arrives as the type that it has on the server', () => {
  for (const value of [
    '</script><!-- $& \u2028 ünï 😀',
    undefined,
    [1, 'Date', ['URL'], [], null],
    JSON.parse('{"__proto__":{"a":1}}'),
    { when: new Date(5), big: 2n ** 70n, none: Number.NaN, far: -Infinity },
    new Map([[new URL('https://a.example/x'), new Set([/a/gi])]]),
  ]) {
    expect(send(value)).toEqual(value);
  }
  fc.assert(
    fc.property(fc.jsonValue({ stringUnit: 'binary' }), (value) => {
      expect(JSON.stringify(send(value))).toBe(JSON.stringify(value));
    }),
    { seed: 1 },
  );
  expect(() => send(new (class Client {})())).toThrow('NEXT_PUBLIC_A is public, but its value');
});

test('a nonce stays inside its attribute', () => {
  const values = publicValues({ id: 1 });
  expect(publicScript(values, { nonce: 'a+/=' })).toMatch(/^<script nonce="a\+\/=">/);
  expect(publicScript(values, { nonce: '"><' })).toMatch(/^<script nonce="&#34;&#62;&#60;">/);
  expect(renderToString(createElement(PublicEnv, { values, nonce: 'n' }))).toBe(
    publicScript(values, { nonce: 'n' }),
  );
});

test('with no values, the first read says what to add', () => {
  const browser = createPublicEnv();
  expect(() => browser.env('NEXT_PUBLIC_NAME')).toThrow(
    'Add <PublicEnv>, publicScript(), keyrail/next or keyrail/vite',
  );
});

test("pages that render at once each see their own user's flags", async () => {
  const browser = createPublicEnv();
  const Late = ({ wait }) => {
    use(wait);
    return `[${browser.env('NEXT_PUBLIC_NAME')} ${browser.flag('gr1')}]`;
  };
  const ids = Array.from({ length: 20 }, (_, id) => id);
  const pages = ids.map(async (id) => {
    const wait = new Promise((resolve) => setTimeout(resolve, 20 - id));
    const late = createElement(Suspense, null, createElement(Late, { wait }));
    const { prelude } = await prerender(
      createElement(PublicEnv, { values: publicValues({ id }) }, late),
    );
    return /\[shop (\w+)\]/.exec(await new Response(prelude).text())[1];
  });
  const expected = ids.map((id) => String(flag('gr1', { id })));
  expect(new Set(expected).size).toBe(2);
  expect(await Promise.all(pages)).toEqual(expected);
  expect(() => renderToString(createElement(() => `${browser.flag('gr1')}`))).toThrow(
    '<PublicEnv>',
  );
});

test("a request's values beat the build's and another request's, which a bare page never gets", ({
  onTestFinished,
}) => {
  const valuesFor = (name) =>
    createEnv(schema, { source: { NEXT_PUBLIC_NAME: name } }).publicValues({ id: 1 });
  vi.stubGlobal('__KEYRAIL_ENV__', valuesFor('build'));
  const logged = vi.spyOn(console, 'error');
  onTestFinished(() => void vi.unstubAllGlobals().restoreAllMocks());
  const { env } = createPublicEnv();
  const name = createElement(() => `[${env('NEXT_PUBLIC_NAME')}]`);
  const [first] = [valuesFor('first'), valuesFor('second')];
  expect(renderToString(createElement(PublicEnv, { values: first }, name))).toContain('[first]');
  expect(renderToString(name)).toBe('[build]');
  expect(env('NEXT_PUBLIC_NAME')).toBe('second');
  expect(logged).not.toHaveBeenCalled();
});

test('the browser half is at most 520 bytes, with no validator and no server name', async () => {
  using project = new Project({
    'env.ts': schemaModule,
    'main.ts': `
      import { createPublicEnv } from 'keyrail/env/public';
      import type { schema } from './env.js';
      const { env, flag } = createPublicEnv<typeof schema>();
      console.log(env('NEXT_PUBLIC_API_URL'), flag('dark_mode'));`,
  });
  const { code, gzipped } = await bundleForBrowser(project, 'main.ts');
  expect(code).not.toMatch(/DATABASE_URL|must be/);
  expect(gzipped).toBeLessThanOrEqual(520);
});
