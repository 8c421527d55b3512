import type { PathTranslations } from './options.js';
import { decodeSegment, segmentsOf } from './segments.js';

/** A pattern's segments. Each is a text, a `:name`, or at the end `*`. */
type Pattern = string[];

interface Rule {
  from: Pattern;
  to: Pattern;
}

export interface PathTranslator {
  /** `/products/7` gives `/produkte/7`. */
  toLocalized(locale: string, path: string): string;
  /** `/produkte/7` gives `/products/7`. */
  toRoute(locale: string, path: string): string;
}

const isParam = (segment: string): boolean => segment.length > 1 && segment.startsWith(':');
const isVariable = (segment: string): boolean => isParam(segment) || segment === '*';
const variablesOf = (pattern: Pattern): string => pattern.filter(isVariable).sort().join(', ');

/** Sorts as routers do: segment by segment, a text before a `:name`, and that before `*`. */
const rank = (pattern: Pattern): string =>
  pattern.map((segment) => (segment === '*' ? 2 : isParam(segment) ? 1 : 0)).join('');

function parsePattern(path: string): Pattern {
  if (!path.startsWith('/') || /[?#[\]]|\/\/|\*.|[^/]\*/.test(path))
    throw Error(`In paths, write ${path} like /items, /items/:id or /items/*, with no query.`);
  return segmentsOf(path).map((segment) => (isParam(segment) ? segment : decodeSegment(segment)));
}

/** The translated path, or the same one where no rule fits. Values stay as they were encoded. */
function translate(rules: Rule[], path: string): string {
  const segments = segmentsOf(path);
  const decoded = segments.map(decodeSegment);
  const rule = rules.find(
    ({ from }) =>
      (from.includes('*') || from.length === segments.length) &&
      from.every(
        (part, at) => part === '*' || (isParam(part) ? decoded[at] : part === decoded[at]),
      ),
  );
  if (!rule) return path;
  const filled = rule.to.flatMap((part) => {
    if (!isVariable(part)) return encodeURI(part);
    const at = rule.from.indexOf(part);
    return segments.slice(at, part === '*' ? undefined : at + 1);
  });
  if (segments.length && path.endsWith('/')) filled.push('');
  return `/${filled.join('/')}`;
}

/** From each route to its path in one locale. It throws where a path could not be led back. */
function rulesFor(locale: string, paths: PathTranslations): Rule[] {
  const routeByShape = new Map<string, string>();
  return Object.entries(paths).map(([route, { [locale]: path = route }]) => {
    const from = parsePattern(route);
    const to = parsePattern(path);
    if (variablesOf(from) !== variablesOf(to))
      throw Error(`In paths, ${path} (${locale}) needs the same parameters as ${route}.`);
    const shape = to.map((segment) => (isParam(segment) ? ':' : segment)).join('/');
    const other = routeByShape.get(shape);
    if (other) throw Error(`In paths, ${other} and ${route} are both ${path} in ${locale}.`);
    routeByShape.set(shape, route);
    return { from, to };
  });
}

export function createPathTranslator(
  locales: readonly string[],
  paths: PathTranslations,
): PathTranslator {
  for (const [route, translations] of Object.entries(paths)) {
    const unknown = Object.keys(translations).find((locale) => !locales.includes(locale));
    if (unknown) throw Error(`In paths, ${route} names ${unknown}, which is not a locale.`);
  }
  const mostSpecificFirst = (rules: Rule[]): Rule[] =>
    rules.sort((a, b) => rank(a.from).localeCompare(rank(b.from)));
  const forward = new Map<string, Rule[]>();
  const backward = new Map<string, Rule[]>();
  for (const locale of locales) {
    const rules = rulesFor(locale, paths);
    backward.set(locale, mostSpecificFirst(rules.map(({ from, to }) => ({ from: to, to: from }))));
    forward.set(locale, mostSpecificFirst(rules));
  }
  return {
    toLocalized: (locale, path) => translate(forward.get(locale) ?? [], path),
    toRoute: (locale, path) => translate(backward.get(locale) ?? [], path),
  };
}
