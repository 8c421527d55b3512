import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import { byCodeUnit } from '@keyrail/core/internal';
import { filePatterns } from './file-patterns.js';
import { findLocaleFiles } from './find-files.js';
import { canonicalLocale } from './locale-code.js';
import type { CatalogModel, CatalogOptions, FileLocation, LocaleFile } from './model.js';
import {
  emptyFile,
  fileError,
  maxFileBytes,
  type PathTree,
  parseLocaleFile,
} from './parse-file.js';
import { resolveSyntax } from './syntax.js';
import { describeReadError } from './walk-pattern.js';

/** Files from an earlier read with the same options. An unchanged file keeps its identity. */
export type FileCache = Map<string, { bytes: Buffer; result: LocaleFile | Diagnostic }>;

function readLocaleFile(
  root: string,
  location: FileLocation,
  paths: PathTree,
  cache?: FileCache,
): LocaleFile | Diagnostic {
  const path = join(root, location.file);
  let bytes: Buffer;
  try {
    if (statSync(path).size > maxFileBytes) {
      const message = `The file is larger than ${maxFileBytes / 1024 / 1024} MiB. Split it into namespaces.`;
      return fileError(location, 'file-limit', message);
    }
    bytes = readFileSync(path);
  } catch (error) {
    const message = `The file cannot be read: ${describeReadError(error)}.`;
    return fileError(location, 'file-unreadable', message);
  }
  const known = cache?.get(location.file);
  if (known?.bytes.equals(bytes)) return known.result;
  const result = parseLocaleFile(location, bytes, paths);
  cache?.set(location.file, { bytes, result });
  return result;
}

function deferredFile(root: string, location: FileLocation, paths: PathTree): LocaleFile {
  let known: LocaleFile | undefined;
  function file(): LocaleFile {
    if (known) return known;
    const result = readLocaleFile(root, location, paths);
    known = 'code' in result ? emptyFile(location) : result;
    return known;
  }
  return {
    ...location,
    get text() {
      return file().text;
    },
    get encoding() {
      return file().encoding;
    },
    get data() {
      return file().data;
    },
    get texts() {
      return file().texts;
    },
    get lists() {
      return file().lists;
    },
    get outline() {
      return file().outline;
    },
  };
}

/** Reads every locale file. One that cannot be read is left out of the model, and gives an error. */
export function readCatalog(
  root: string,
  options: CatalogOptions,
  cache?: FileCache,
): { model: CatalogModel; diagnostics: Diagnostic[] } {
  const syntax = resolveSyntax(options);
  const found = findLocaleFiles(root, options.files, syntax.defaultNS, options);
  const { locations, unread, diagnostics } = found;
  locations.sort((a, b) => byCodeUnit(a.locale, b.locale) || byCodeUnit(a.namespace, b.namespace));

  const tags = [...locations, ...unread].map(({ locale }) => locale).sort(byCodeUnit);
  const locales: CatalogModel['locales'] = new Map(tags.map((locale) => [locale, new Map()]));
  const paths: PathTree = { path: '' };
  const source = canonicalLocale(options.source) ?? options.source;
  for (const location of locations) {
    const result =
      options.defersTranslations && location.locale !== source
        ? deferredFile(root, location, paths)
        : readLocaleFile(root, location, paths, cache);
    if ('code' in result) {
      diagnostics.push(result);
      unread.push(location);
    } else locales.get(location.locale)?.set(location.namespace, result);
  }
  const prefixed = filePatterns(options.files).some((each) => each.includes('{namespace}'));
  const skipped = found.skipped.map(({ file }) => file);
  return { model: { options, syntax, source, prefixed, locales, unread, skipped }, diagnostics };
}
