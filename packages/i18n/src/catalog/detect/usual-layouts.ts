import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { findLocaleFiles } from '../find-files.js';
import { isKnownLanguage } from '../locale-code.js';

const folders = [
  '',
  'src/',
  'public/',
  'app/',
  'static/',
  'assets/',
  'src/assets/',
  'src/app/',
  'src/lib/',
  'lib/',
  'shared/',
].flatMap((parent) =>
  [
    'locales',
    'locale',
    'messages',
    'translations',
    'lang',
    'i18n/locales',
    'i18n/resources',
    'i18n/translations',
    'i18n',
  ].map((name) => parent + name),
);

/** The `files` pattern of the first usual layout that `root` has. */
export function detectFiles(root: string): string | undefined {
  return folders
    .filter((folder) =>
      lstatSync(join(root, folder.split('/')[0] ?? ''), { throwIfNoEntry: false }),
    )
    .flatMap((folder) => [`${folder}/{locale}/{namespace}.json`, `${folder}/{locale}.json`])
    .find((pattern) =>
      findLocaleFiles(root, pattern, '').locations.some(({ locale }) => isKnownLanguage(locale)),
    );
}

/** The only locale, or else English. */
export function detectSource(locales: string[]): string | undefined {
  if (locales.length === 1) return locales[0];
  return (
    ['en', 'en-US', 'en-GB'].find((locale) => locales.includes(locale)) ??
    locales.find((locale) => locale.startsWith('en-'))
  );
}
