import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import { canonicalLocale } from './locale-code.js';
import type { FileLocation } from './model.js';

const normalize = (pattern: string): string => posix.normalize(pattern.replaceAll('\\', '/'));

/** The folder that holds every file of a pattern, relative to the root. */
export function patternBase(pattern: string): string {
  return posix.dirname(`${normalize(pattern).split('{')[0]}_`);
}

function patternToRegExp(pattern: string): RegExp {
  const seen = new Set<string>();
  const source = pattern.replace(/\{(locale|namespace)\}|\W/g, (text, name?: string) => {
    if (!name) return `\\${text}`;
    if (seen.has(name)) return `\\k<${name}>`;
    seen.add(name);
    return name === 'locale' ? '(?<locale>[^/.]+)' : '(?<namespace>.+)';
  });
  return new RegExp(`^${source}$`);
}

/** Follows links, but not back into a folder above. Skips hidden files and node_modules. */
function* walk(root: string, folder: string, levels: number, above: string[]): Generator<string> {
  if (!statSync(join(root, folder), { throwIfNoEntry: false })?.isDirectory()) return;
  const real = realpathSync(join(root, folder));
  if (levels === 0 || above.includes(real)) return;
  for (const entry of readdirSync(real, { withFileTypes: true })) {
    if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
    const path = posix.join(folder, entry.name);
    const kind = entry.isSymbolicLink()
      ? statSync(join(root, path), { throwIfNoEntry: false })
      : entry;
    if (kind?.isDirectory()) yield* walk(root, path, levels - 1, [...above, real]);
    else if (kind?.isFile()) yield path;
  }
}

/** The files that match a `files` pattern, sorted by path. */
export function findLocaleFiles(
  root: string,
  pattern: string,
  defaultNS: string,
): { locations: FileLocation[]; diagnostics: Diagnostic[] } {
  const matcher = patternToRegExp(normalize(pattern));
  const levels = pattern.includes('{namespace}')
    ? Infinity
    : normalize(pattern)
        .replace(/^[^{]*/, '')
        .split('/').length;
  const locations: FileLocation[] = [];
  const diagnostics: Diagnostic[] = [];
  const spellings = new Map<string, string>();
  const seen = new Set<string>();

  for (const file of [...walk(root, patternBase(pattern), levels, [])].sort()) {
    const { locale: spelling, namespace = defaultNS } = matcher.exec(file)?.groups ?? {};
    if (spelling === undefined) continue;
    const locale = canonicalLocale(spelling);
    const other = locale && spellings.get(locale);
    const place = { file, line: 1, column: 1 };
    if (locale && (other ?? spelling) === spelling) {
      spellings.set(locale, spelling);
      locations.push({ file, locale, spelling, namespace: namespace.normalize() });
    } else if (!seen.has(spelling)) {
      diagnostics.push(
        locale
          ? {
              code: 'locale-duplicate',
              severity: 'error',
              message: `"${spelling}" and "${other}" both name the locale ${locale}.`,
              fix: 'Merge them into one.',
              ...place,
              locale,
            }
          : {
              code: 'locale-invalid',
              severity: 'warning',
              message: `"${spelling}" is not a language tag, so it is not read as a locale.`,
              fix: 'If it is one, name it like de or pt-BR.',
              ...place,
            },
      );
    }
    seen.add(spelling);
  }
  return { locations, diagnostics };
}
