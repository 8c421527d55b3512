import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const names = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'chrome.exe'];

const executablePath =
  process.env['KEYRAIL_CHROMIUM'] ??
  (process.env['PATH'] ?? '')
    .split(delimiter)
    .flatMap((dir) => names.map((name) => join(dir, name)))
    .find(existsSync);

export const hasChromium = Boolean(executablePath && existsSync(executablePath));

export const launchChromium = () =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
