import type { BrowserContextOptions } from 'playwright-core';
import { describe, test } from 'vitest';
import { hasChromium, launchChromium } from './chromium.js';

/**
 * A fresh page, with its console errors and the text of all that it has downloaded. It has a browser
 * of its own, because Chromium can ignore the closing of a page that is reloading at that moment.
 */
async function openPage(options?: BrowserContextOptions) {
  const browser = await launchChromium();
  const page = await browser.newPage(options);
  const errors: string[] = [];
  const bodies: Promise<string>[] = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  // A redirect has no body.
  page.on('requestfinished', (request) =>
    bodies.push(
      request
        .response()
        .then((response) => response?.text() ?? '')
        .catch(() => ''),
    ),
  );
  const downloaded = async () => (await Promise.all(bodies)).join('\n');
  return { page, errors, downloaded, [Symbol.asyncDispose]: () => browser.close() };
}

/** A suite that needs Chromium. Without one it is skipped, which under `CI=true` is a failure. */
export function describeInBrowser(name: string, suite: (open: typeof openPage) => void) {
  describe(name, () => {
    if (!hasChromium) {
      const message = `Skipped the browser tests "${name}": put Chromium on PATH, or name it in KEYRAIL_CHROMIUM.`;
      test('in a browser', ({ skip }) => {
        if (process.env['CI'] === 'true') throw new Error(message);
        process.stderr.write(`${message}\n`);
        skip(message);
      });
      return;
    }
    suite(openPage);
  });
}
