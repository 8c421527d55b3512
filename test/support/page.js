// The page behind the byte figures and their budget: Vite and React, with 30 messages from two
// namespaces, shown to a German reader.
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

/** @typedef {import('./messages.js').Message} Message */

export const pageNamespaces = ['cart', 'common'];

/** Fifteen from each namespace, among them plurals and messages with a parameter. */
export const messagesOnPage = (messages) =>
  pageNamespaces.flatMap((namespace) =>
    messages
      .filter((message) => message.namespace === namespace)
      .filter((_, index) => index % 3 === 0)
      .slice(0, 15),
  );

/** The code of a call. @param {string} callee @param {unknown[]} args */
export const call = (callee, ...args) =>
  `${callee}(${args.filter(Boolean).map((arg) => JSON.stringify(arg))})`;

/**
 * @param {object} parts
 * @param {string} [parts.setup] Imports, and what runs before the first render.
 * @param {string} [parts.hooks] The start of the component.
 * @param {string[]} [parts.texts] An expression for each text.
 * @param {string} [parts.root] The element that is rendered.
 */
export function pageFiles({ setup = '', hooks = '', texts = [], root = '<Page />' }) {
  return {
    'index.html': `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">
<div id="root"></div><script type="module" src="/main.jsx"></script>`,
    'main.jsx': `import { Suspense } from 'react';
import { createRoot } from 'react-dom/client';
${setup}
function Page() {
  ${hooks}
  return <main>${texts.map((text) => `<p>{${text}}</p>`).join('\n')}</main>;
}
createRoot(document.getElementById('root')).render(<Suspense>${root}</Suspense>);`,
  };
}

/** @param {Message[]} shown */
export const keyrailPage = (shown) =>
  pageFiles({
    setup: `import { createI18n } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { catalog } from './generated/catalog.js';
const { I18nProvider, useT } = createReactI18n(createI18n(catalog));`,
    hooks: "const t = useT({ scope: 'cart', join: ['common'] });",
    texts: shown.map(({ namespace, group, name, params }) =>
      call('t', `${namespace === 'cart' ? '' : 'common.'}${group}.${name}`, params),
    ),
    root: '<I18nProvider locale={navigator.languages}><Page /></I18nProvider>',
  });

/** A production build, in the app's `dist`. @param {string} dir @param {object} [config] */
export async function buildPage(dir, config = {}) {
  // Vite takes this from the environment before the mode, and a test runner sets it.
  const { NODE_ENV = 'production' } = process.env;
  process.env.NODE_ENV = 'production';
  try {
    await build({ root: dir, configFile: false, logLevel: 'error', ...config });
  } finally {
    process.env.NODE_ENV = NODE_ENV;
  }
}

/**
 * Opens a built page, and gives every file that the browser fetched, with its gzipped size.
 * Throws unless the page shows exactly the expected texts.
 * @param {import('playwright-core').Page} page
 * @param {string} dir
 * @param {string[]} expected
 * @returns {Promise<{ text: string, bytes: number }[]>}
 */
export async function downloadsOf(page, dir, expected) {
  const files = [];
  const server = createServer(({ url }, response) => {
    const path = join(dir, 'dist', url === '/' ? 'index.html' : url);
    if (!fs.existsSync(path)) return response.writeHead(404).end();
    const text = fs.readFileSync(path, 'utf8');
    files.push({ text, bytes: gzipSync(text, { level: 9 }).length });
    const type = path.endsWith('.html') ? 'text/html' : 'text/javascript';
    response.writeHead(200, { 'content-type': type }).end(text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'networkidle' });
    await page.waitForSelector('main', { state: 'attached' });
    const shown = await page.locator('p').allTextContents();
    if (!isDeepStrictEqual(shown, expected))
      throw new Error(`The page in ${dir} shows other texts:\n${shown.join('\n')}`);
    return files;
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

/** @param {{ bytes: number }[]} files */
export const totalBytes = (files) => files.reduce((sum, { bytes }) => sum + bytes, 0);
