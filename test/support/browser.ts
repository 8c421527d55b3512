import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type BrowserContextOptions, chromium } from 'playwright-core';
import { afterAll, describe, test } from 'vitest';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe'];

const executablePath =
  process.env['KEYRAIL_CHROMIUM'] ??
  (process.env['PATH'] ?? '')
    .split(delimiter)
    .flatMap((dir) => names.map((name) => join(dir, name)))
    .find(existsSync);

const launch = (executablePath: string) =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });

/** A fresh page, with its console errors and the text of all that it has downloaded. */
async function openPage(browser: ReturnType<typeof launch>, options?: BrowserContextOptions) {
  const page = await (await browser).newPage(options);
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
  return { page, errors, downloaded, [Symbol.asyncDispose]: () => page.close() };
}

type Open = (options?: BrowserContextOptions) => ReturnType<typeof openPage>;

/** A suite that needs Chromium. Without one it is skipped, which under `CI=true` is a failure. */
export function describeInBrowser(name: string, suite: (open: Open) => void) {
  describe(name, () => {
    if (!executablePath || !existsSync(executablePath)) {
      const message = `Skipped the browser tests "${name}": put Chromium on PATH, or name it in KEYRAIL_CHROMIUM.`;
      test('in a browser', ({ skip }) => {
        if (process.env['CI'] === 'true') throw new Error(message);
        process.stderr.write(`${message}\n`);
        skip(message);
      });
      return;
    }
    let browser: ReturnType<typeof launch> | undefined;
    afterAll(async () => (await browser)?.close());
    suite((options) => {
      browser ??= launch(executablePath);
      return openPage(browser, options);
    });
  });
}
