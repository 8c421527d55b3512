import type { Diagnostic } from '@keyrail/core';
import { filePatterns, fillPattern, patternToRegExp } from './file-patterns.js';
import { canonicalLocale } from './locale-code.js';
import type { CatalogOptions, FileLocation } from './model.js';
import { describeReadError, type UnreadableFolder, walkPattern } from './walk-pattern.js';

export interface FoundFiles {
  /** The files to read, by pattern and then by path. */
  locations: FileLocation[];
  /** Those that lie in a folder that cannot be read, or that share a namespace with another. */
  unread: FileLocation[];
  /** Those of an excluded locale, or of a locale's second name. */
  skipped: FileLocation[];
  diagnostics: Diagnostic[];
}

type FindOptions = Pick<CatalogOptions, 'exclude' | 'allowsDuplicateLocales'>;
type Match = Omit<FileLocation, 'locale'> & { locale: string | undefined };
type Folder = UnreadableFolder & { pattern: string };

/** translatewiki.net keeps its notes for translators under this code. No reader gets them. */
const translatorNotes = 'qqq';

const fileStart = { line: 1, column: 1 };

/** A file that several patterns match goes to the first that gives it a locale. */
function matchFiles(
  root: string,
  patterns: string[],
  defaultNS: string,
): { matches: Match[]; folders: Folder[] } {
  const matches = new Map<string, Match>();
  const folders: Folder[] = [];
  for (const pattern of patterns) {
    const matcher = patternToRegExp(pattern);
    const { files, unreadable } = walkPattern(root, pattern);
    folders.push(...unreadable.map((each) => ({ ...each, pattern })));
    for (const file of files) {
      const { locale: spelling, namespace = defaultNS } = matcher.exec(file)?.groups ?? {};
      if (spelling === undefined || matches.get(file)?.locale) continue;
      const locale = canonicalLocale(spelling);
      matches.set(file, { file, pattern, locale, spelling, namespace: namespace.normalize() });
    }
  }
  return { matches: [...matches.values()], folders };
}

/** A name in `exclude` means that spelling if a path has it, and otherwise every one of its tag. */
function excludedSpellings(spellings: Set<string>, exclude: string[]): Set<string> {
  return new Set(
    exclude.flatMap((name) => {
      if (spellings.has(name)) return name;
      const tag = canonicalLocale(name);
      return [...spellings].filter((each) => tag && canonicalLocale(each) === tag);
    }),
  );
}

function invalidLocale({ file, spelling }: Match): Diagnostic {
  return {
    code: 'locale-invalid',
    severity: 'warning',
    message: `"${spelling}" is not a language tag, so it is not read as a locale.`,
    fix: 'If it is one, name it like de or pt-BR.',
    file,
    ...fileStart,
  };
}

function duplicateLocale({ file, spelling, locale }: FileLocation, other: string): Diagnostic {
  return {
    code: 'locale-duplicate',
    severity: 'error',
    message: `"${spelling}" and "${other}" both name the locale ${locale}.`,
    fix: 'Merge them into one, or name one in i18n.exclude.',
    file,
    ...fileStart,
    locale,
  };
}

/** Neither of two files for one namespace is read, since either could be the one that the app loads. */
function setAsideDuplicateFiles(found: FoundFiles): void {
  const idOf = ({ locale, namespace }: FileLocation): string => `${locale}/${namespace}`;
  const firsts = new Map<string, FileLocation>();
  const duplicated = new Set<string>();
  for (const location of found.locations) {
    const first = firsts.get(idOf(location)) ?? location;
    firsts.set(idOf(location), first);
    if (first === location) continue;
    duplicated.add(idOf(location));
    const { file, locale, namespace, pattern } = location;
    const isImplied = [pattern, first.pattern].some((each) => !each.includes('{namespace}'));
    found.diagnostics.push({
      code: 'file-duplicate',
      severity: 'error',
      message: `This file and ${first.file} both hold the namespace "${namespace}" of ${locale}.`,
      fix: `Merge them, or rename one.${isImplied ? ' A pattern without {namespace} holds the default namespace.' : ''}`,
      file,
      ...fileStart,
      locale,
    });
  }
  found.unread.push(...found.locations.filter((each) => duplicated.has(idOf(each))));
  found.locations = found.locations.filter((each) => !duplicated.has(idOf(each)));
}

/** The files that a folder would hold, going by the locales and namespaces that are known. */
function filesBehind(folder: Folder, known: FileLocation[], defaultNS: string): FileLocation[] {
  const { pattern } = folder;
  const spellings = folder.spelling ? [folder.spelling] : known.map(({ spelling }) => spelling);
  const named = folder.namespace ? [folder.namespace] : known.map(({ namespace }) => namespace);
  const namespaces = pattern.includes('{namespace}') && named.length > 0 ? named : [defaultNS];
  return [...new Set(spellings)].flatMap((spelling) =>
    [...new Set(namespaces)].flatMap((namespace) => {
      const file = fillPattern(pattern, spelling, namespace);
      const locale = canonicalLocale(spelling) ?? spelling;
      const isRead = known.some((each) => each.locale === locale && each.namespace === namespace);
      const isBehind = !isRead && file.startsWith(`${folder.folder}/`);
      return isBehind ? { file, pattern, locale, spelling, namespace } : [];
    }),
  );
}

/** The files that match the `files` setting. A pattern without `{namespace}` holds `defaultNS`. */
export function findLocaleFiles(
  root: string,
  files: string | readonly string[],
  defaultNS: string,
  { exclude = [], allowsDuplicateLocales = false }: FindOptions = {},
): FoundFiles {
  const { matches, folders } = matchFiles(root, filePatterns(files), defaultNS);
  const spellings = new Set([...matches, ...folders].flatMap(({ spelling }) => spelling ?? []));
  const excluded = excludedSpellings(spellings, [...exclude, translatorNotes]);
  const found: FoundFiles = { locations: [], unread: [], skipped: [], diagnostics: [] };
  // Each pattern may spell a locale in its own way.
  const chosenSpellings = new Map<string, string>();
  const reported = new Set<string>();
  const reportOnce = (spelling: string, diagnostic: Diagnostic): void => {
    if (!reported.has(spelling)) found.diagnostics.push(diagnostic);
    reported.add(spelling);
  };

  for (const match of matches) {
    const { locale, spelling, pattern } = match;
    const location = { ...match, locale: locale ?? spelling };
    const chosen = chosenSpellings.get(`${locale} ${pattern}`) ?? spelling;
    if (excluded.has(spelling)) {
      found.skipped.push(location);
    } else if (!locale) {
      reportOnce(spelling, invalidLocale(match));
    } else if (chosen === spelling) {
      chosenSpellings.set(`${locale} ${pattern}`, spelling);
      found.locations.push(location);
    } else {
      found.skipped.push(location);
      if (!allowsDuplicateLocales) reportOnce(spelling, duplicateLocale(location, chosen));
    }
  }
  for (const folder of folders) {
    if (folder.spelling && excluded.has(folder.spelling)) continue;
    found.unread.push(...filesBehind(folder, found.locations, defaultNS));
    found.diagnostics.push({
      code: 'file-unreadable',
      severity: 'error',
      message: `The folder cannot be read: ${describeReadError(folder.error)}.`,
      file: folder.folder,
      ...fileStart,
    });
  }
  setAsideDuplicateFiles(found);
  return found;
}
