import { type CatalogFormat, formatOf } from '../formats.js';
import { isKnownLanguage } from '../locale-code.js';

/** The files that one pattern would cover. */
export interface Layout {
  pattern: string;
  format: CatalogFormat;
  /** By the locale as the paths spell it. */
  files: Map<string, string[]>;
}

/** Tests, samples, builds and other people's code. */
const foreignFolder =
  /^(\..+|node_modules|bower_components|vendors?|third[-_]?party|dist|build|out|target|coverage|storybook-static|(__)?(tests?|specs?|fixtures?|mocks?|snapshots?|generated)(__)?|test[-_]?(data|fixtures|utils)|e2e|cypress|playwright|examples?|samples?)$/i;

/** Libraries that apps copy in with their locales, and data that comes in many languages. */
const foreignLocales =
  /(^|[/._-])(moment(js)?|dayjs|date-?fns|luxon|numeral|timeago|flatpickr|(date|time|datetime)-?picker|fullcalendar|tinymce|ckeditor\d*|summernote|trumbowyg|monaco|codemirror|mathjax|pdf-?js|video-?js|select2|datatables|jquery|bootstrap|cldr|countries|country|currencies|timezones|emojis?|emojibase)([/._-]|$)/i;

const i18nWord =
  /(^|[/._-])(i18n|i18next|l10n|intl|locales?|langs?|languages?|translations?|locali[sz]ations?|messages|strings|dictionar(y|ies))([/._-]|$)/i;

/** Folders whose children are the parts of one app. */
const featureFolder = /^(features?|modules|components|pages|views|screens|routes|domains|plugins)$/;

/** Whether a path or a name says that it holds translations. */
export const namesTranslations = (path: string): boolean =>
  i18nWord.test(path.replace(/\{\w+\}/g, '').replace(/([a-z])([A-Z])/g, '$1-$2'));

const tag = '[a-z]{2,3}(?:[-_][A-Za-z]{4})?(?:[-_](?:[A-Za-z]{2}|\\d{3}))?';
const wholeTag = RegExp(`^${tag}$`);
/** `de`, `de.i18n`, `shop.de`, `main-de` or `messages_pt_BR`. The shortest prefix wins. */
const tagsInName = RegExp(`(?<=^|[._-])(?=(${tag})(?:\\.|$))`, 'g');

/** `de-list` has the shape of a tag with a script, so only the scripts that locales name count. */
const isLocale = (name: string): boolean =>
  wholeTag.test(name) &&
  !/[-_](?!han[st]|latn|cyrl|arab)[a-z]{4}/i.test(name) &&
  isKnownLanguage(name);

/** Each way to read a path as a locale file: a pattern, and the locale in it. */
function* readingsOf(path: string): Generator<[pattern: string, locale: string]> {
  const folders = path.split('/');
  const name = folders.pop() ?? '';
  if (folders.some((folder) => foreignFolder.test(folder))) return;
  const dot = name.lastIndexOf('.');
  for (const [index, folder] of folders.entries()) {
    if (!isLocale(folder)) continue;
    const pattern = [...folders.slice(0, index), '{locale}', `{namespace}${name.slice(dot)}`];
    yield [pattern.join('/'), folder];
  }
  if (/\.(d|test|spec|min|config)\.\w+$/.test(name)) return;
  for (const { index, 1: locale = '' } of name.slice(0, dot).matchAll(tagsInName)) {
    if (!isLocale(locale)) continue;
    const pattern = `${name.slice(0, index)}{locale}${name.slice(index + locale.length)}`;
    yield [[...folders, pattern].join('/'), locale];
    return;
  }
}

function addFiles(layout: Layout, locale: string, files: string[]): void {
  const known = layout.files.get(locale) ?? [];
  layout.files.set(locale, known);
  for (const file of files) known.push(file);
}

/** Groups the paths that differ only in their locale, or in what follows a locale's folder. */
export function findLayouts(paths: readonly string[]): Layout[] {
  const layouts = new Map<string, Layout>();
  for (const path of paths) {
    const format = formatOf(path);
    if (!format || /[{}]/.test(path)) continue;
    for (const [pattern, locale] of readingsOf(path)) {
      const layout = layouts.get(pattern) ?? { pattern, format, files: new Map() };
      layouts.set(pattern, layout);
      addFiles(layout, locale, [path]);
    }
  }
  return [...layouts.values()];
}

/** Whether a layout is a library's or a data set's. `locales/countries/` may be an app's namespace. */
export const isForeign = ({ pattern }: Layout): boolean => foreignLocales.test(pattern);

/** The patterns that a layout would be one namespace of, each with the number of layouts it takes. */
function* widerPatterns({ pattern }: Layout): Generator<[pattern: string, needed: number]> {
  if (pattern.includes('{namespace}')) return;
  const inName = pattern.replace(/[^/]+(?=[._-]\{locale\}[^/]*$)/, '{namespace}');
  if (inName !== pattern) yield [inName, 2];
  const segments = pattern.split('/');
  for (let index = segments.length - 2; index > 0; index--) {
    const parent = segments[index - 1] ?? '';
    // `src/client/locales` and `src/server/locales` are two catalogs. A handful are namespaces.
    const needed = featureFolder.test(parent) || namesTranslations(parent) ? 2 : 4;
    yield [segments.with(index, '{namespace}').join('/'), needed];
  }
}

/** Joins the layouts that differ in one name, which is then their namespace. */
export function joinNamespaces(layouts: Layout[]): Layout[] {
  const groups = new Map<string, { needed: number; members: Layout[] }>();
  for (const layout of layouts) {
    for (const [pattern, needed] of widerPatterns(layout)) {
      const group = groups.get(pattern) ?? { needed, members: [] };
      groups.set(pattern, group);
      group.members.push(layout);
    }
  }
  const left = new Set(layouts);
  const joined: Layout[] = [];
  const largestFirst = [...groups].sort(([, a], [, b]) => b.members.length - a.members.length);
  for (const [pattern, group] of largestFirst) {
    const members = group.members.filter((member) => left.has(member));
    const [first] = members;
    if (!first || members.length < group.needed) continue;
    const layout: Layout = { pattern, format: first.format, files: new Map() };
    for (const member of members) {
      left.delete(member);
      for (const [locale, files] of member.files) addFiles(layout, locale, files);
    }
    joined.push(layout);
  }
  return [...joined, ...left];
}
