// Run in an app that has Keyrail and React installed, with `server`, `hydrate` or `client` and the
// URL of happy-dom. The providers and their readers come from different copies of Keyrail.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { PassThrough } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { runInThisContext } from 'node:vm';
import { createEnv, defineEnv, field } from 'keyrail/env';
import { PublicEnv } from 'keyrail/env/react';
import { createReactI18n } from 'keyrail/i18n/react';
import { act, createElement as h, StrictMode, Suspense } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { catalog } from './src/generated/catalog.js';

const require = createRequire(import.meta.url);
const { createI18n, createSnapshot } = require('keyrail/i18n');
const { env } = require('keyrail/env/public').createPublicEnv();
const schema = defineEnv({ public: { NAME: field.string() } });

function createPage(name, props) {
  const { I18nProvider, useT, useLocale } = createReactI18n(createI18n(catalog));
  function Offer() {
    const t = useT({ scope: 'shop' });
    const { setLocale } = useLocale();
    const offer = t.rich('offer', { b: (inner) => h('b', null, inner) });
    const title = env('NEXT_PUBLIC_NAME');
    return h('button', { type: 'button', title, onClick: () => setLocale('en') }, offer);
  }
  const values = createEnv(schema, { source: { NEXT_PUBLIC_NAME: name } }).publicValues();
  const offer = h(I18nProvider, props, h(Suspense, null, h(Offer)));
  return h(StrictMode, null, h(PublicEnv, { values }, offer));
}

function renderOnServer(page) {
  const output = new PassThrough();
  const stream = renderToPipeableStream(page, { onAllReady: () => stream.pipe(output) });
  return text(output);
}

/** Both pages wait for their texts, so the two renders interleave. */
async function serve() {
  const [polish, english] = await Promise.all([
    renderOnServer(createPage('Ada', { locale: 'pl' })),
    renderOnServer(createPage('Bo', { locale: 'en' })),
  ]);
  assert.match(polish, /title="Ada">Oszczędź <b>teraz<\/b>/);
  assert.match(english, /title="Bo">Save <b>now<\/b>/);
  fs.writeFileSync('page.html', polish);
}

async function shows(find, expected) {
  for (let waited = 0; waited < 10_000 && find()?.textContent !== expected; waited += 20)
    await act(() => setTimeout(20));
  assert.equal(find()?.textContent, expected);
}

async function browse(isHydrated, happyDom) {
  const window = new (await import(happyDom)).Window();
  const { document, navigator } = window;
  Object.assign(globalThis, { window, document, IS_REACT_ACT_ENVIRONMENT: true });
  globalThis.navigator ??= navigator;
  const { createRoot, hydrateRoot } = await import('react-dom/client');
  const root = document.body.appendChild(document.createElement('div'));
  const snapshot = await createSnapshot(createI18n(catalog), 'pl');
  if (isHydrated) {
    root.innerHTML = fs.readFileSync('page.html', 'utf8');
    runInThisContext(root.querySelector('script').textContent);
    await act(async () => hydrateRoot(root, createPage('Ada', { snapshot })));
  } else {
    await act(async () => createRoot(root).render(createPage('Ada', { locale: 'pl' })));
  }
  await shows(() => root.querySelector('button'), 'Oszczędź teraz');
  assert.equal(root.querySelector('button').title, 'Ada');
  await act(async () => root.querySelector('button').click());
  await shows(() => root.querySelector('button'), 'Save now');
  await window.happyDOM.close();
}

const [mode, happyDom] = process.argv.slice(2);
await (mode === 'server' ? serve() : browse(mode === 'hydrate', happyDom));
