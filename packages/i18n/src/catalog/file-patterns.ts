import { posix } from 'node:path';

export const normalizePattern = (pattern: string): string =>
  posix.normalize(pattern.replaceAll('\\', '/'));

/** The `files` setting as a list. */
export const filePatterns = (files: string | readonly string[]): string[] => [
  ...new Set([files].flat().map(normalizePattern)),
];

/** The folder that holds every file of a pattern, relative to the root. */
export function patternBase(pattern: string): string {
  return posix.dirname(`${normalizePattern(pattern).split('{')[0]}_`);
}

/** Matches a whole path, with the groups `locale` and `namespace`. A namespace may hold slashes. */
export function patternToRegExp(pattern: string): RegExp {
  const seen = new Set<string>();
  const source = pattern.replace(/\{(locale|namespace)\}|\W/g, (text, name?: string) => {
    if (!name) return `\\${text}`;
    if (seen.has(name)) return `\\k<${name}>`;
    seen.add(name);
    return name === 'locale' ? '(?<locale>[^/.]+)' : '(?<namespace>.+)';
  });
  return new RegExp(`^${source}$`);
}

export function fillPattern(pattern: string, spelling: string, namespace: string): string {
  return pattern.replace(/\{(locale|namespace)\}/g, (_, name) =>
    name === 'locale' ? spelling : namespace,
  );
}
