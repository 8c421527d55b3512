import { basename } from 'node:path';
import { patternBase, patternToRegExp } from '../file-patterns.js';
import type { CatalogFormat } from '../formats.js';
import {
  findLayouts,
  isForeign,
  joinNamespaces,
  type Layout,
  namesTranslations,
} from './layouts.js';
import { sampleFile } from './sample.js';
import { detectFiles } from './usual-layouts.js';

export interface DetectedCatalog {
  /** Patterns, as `i18n.files` takes them. */
  files: string[];
  format: CatalogFormat;
}

/** Formats that hold nothing but translations. */
const translationFormats: CatalogFormat[] = ['PO', 'XLIFF', 'ARB', 'Fluent', 'Apple strings'];

/** Language tags that are more often a word or a file type. */
const commonWord =
  /^(id|is|to|no|my|as|or|be|so|am|an|ts|sh|os|cs|io|ml|ms|ps|rm|sc|gl|st|[a-z]{3})$/;

const englishOf = ({ files }: Layout): string | undefined =>
  files.has('en') ? 'en' : [...files.keys()].find((locale) => /^en[-_]/.test(locale));

const countLanguages = ({ files }: Layout): number =>
  [...files.keys()].filter((locale) => !commonWord.test(locale)).length;

/** Whether its path says what it is. In a package such as `i18n`, the package's name does. */
function isNamed(root: string, { pattern }: Layout): boolean {
  const isAtTop = ['.', 'src', 'lib', 'resources'].includes(patternBase(pattern));
  return namesTranslations(pattern) || (isAtTop && namesTranslations(basename(root)));
}

/** What can be told from the paths alone. */
function isPlausible(root: string, layout: Layout): boolean {
  const languages = countLanguages(layout);
  if (translationFormats.includes(layout.format)) return languages > 0;
  const hasEnglish = englishOf(layout) !== undefined;
  if (layout.format === 'JSON' && isNamed(root, layout)) return languages > 0;
  if (layout.format === 'JSON') return hasEnglish && languages > 1;
  return isNamed(root, layout) && (hasEnglish || languages > 1);
}

/** An `en/index.ts` beside JSON files only gathers them. */
function gathersJson({ files }: Layout, paths: readonly string[]): boolean {
  return [...files.values()].flat().every((file) => {
    const folder = /^(.*\/)index\.[cm]?[jt]s$/.exec(file)?.[1];
    return folder && paths.some((path) => path.startsWith(folder) && path.endsWith('.json'));
  });
}

/** In a site's `content/de/`, the JSON files only go along with the pages. */
function liesAmongPages({ pattern, files }: Layout, paths: readonly string[]): boolean {
  const [before, after] = pattern.split('{locale}/');
  if (after === undefined) return false;
  const folders = [...files.keys()].slice(0, 2).map((locale) => `${before}${locale}/`);
  return paths.some(
    (path) =>
      /\.(mdx?|html|astro|vue|svelte|[jt]sx)$/.test(path) &&
      folders.some((folder) => path.startsWith(folder)),
  );
}

/** The format that a JSON layout's contents show, or `undefined` for what is no catalog. */
function formatByContents(
  root: string,
  layout: Layout,
  paths: readonly string[],
): CatalogFormat | undefined {
  const [firstLocale = ''] = layout.files.keys();
  const locale = englishOf(layout) ?? firstLocale;
  const samples = (layout.files.get(locale) ?? [])
    .slice(0, 3)
    .map((file) => sampleFile(root, file));
  if (samples.some(({ kind }) => kind === 'described messages')) return 'Chrome messages';
  if (samples.every(({ kind }) => kind === 'data')) return undefined;
  if (isNamed(root, layout)) return 'JSON';
  if (liesAmongPages(layout, paths)) return undefined;

  // With no name to go by, another language must have some of the same keys.
  const own = samples.flatMap((sample) => (sample.kind === 'texts' ? [...sample.paths] : []));
  const others = [...layout.files].filter(([each]) => each !== locale).slice(0, 3);
  const isTranslated = others.some(([, [file = '']]) => {
    const sample = sampleFile(root, file);
    return sample.kind === 'texts' && own.some((path) => sample.paths.has(path));
  });
  return isTranslated ? 'JSON' : undefined;
}

function formatByPath(files: string[]): CatalogFormat | undefined {
  if (files.some((file) => file.includes('/docusaurus-'))) return 'Docusaurus';
  const isExtension = files.some((file) => /(^|\/)_locales\/[^/]+\/messages\.json$/.test(file));
  return isExtension ? 'Chrome messages' : undefined;
}

/**
 * The catalogs of one package, best first: a usual layout, then JSON before other formats, then by
 * the number of locales. `paths` are the package's files, relative to `root` with forward slashes.
 */
export function detectCatalogs(root: string, paths: readonly string[]): DetectedCatalog[] {
  const detected: DetectedCatalog[] = [];
  let rest = paths;
  const usual = detectFiles(root);
  if (usual) {
    const matcher = patternToRegExp(usual);
    const format = formatByPath(paths.filter((path) => matcher.test(path))) ?? 'JSON';
    detected.push({ files: [usual], format });
    rest = paths.filter((path) => !matcher.test(path));
  }

  // A path can have two readings, as `locales/de/id.json` has. The one with more languages wins.
  const claimed = new Set<string>();
  const byLanguages = (a: Layout, b: Layout): number => countLanguages(b) - countLanguages(a);
  const unambiguous = findLayouts(rest)
    .filter((layout) => isPlausible(root, layout) && !gathersJson(layout, paths))
    .sort(byLanguages)
    .filter((layout) => {
      const files = [...layout.files.values()].flat();
      if (files.some((file) => claimed.has(file))) return false;
      for (const file of files) claimed.add(file);
      return true;
    });

  const others = joinNamespaces(unambiguous)
    .filter((layout) => !isForeign(layout))
    .sort((a, b) => byLanguages(a, b) || Number(a.pattern > b.pattern) - 0.5)
    .flatMap((layout): DetectedCatalog[] => {
      const format =
        layout.format === 'JSON'
          ? (formatByPath([...layout.files.values()].flat()) ??
            formatByContents(root, layout, rest))
          : layout.format;
      return format ? [{ files: [layout.pattern], format }] : [];
    });
  return [
    ...detected,
    ...others.filter(({ format }) => format === 'JSON'),
    ...others.filter(({ format }) => format !== 'JSON'),
  ];
}
