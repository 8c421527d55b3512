import type { Link, Place } from './links.js';
import type { CatalogModel, LocaleFile } from './model.js';
import { matchesDynamic, unknownValue } from './references.js';

const sortedPaths = new WeakMap<LocaleFile, string[]>();

function pathsStartingWith(file: LocaleFile, prefix: string): string[] {
  const paths = sortedPaths.get(file) ?? [...file.texts.keys()].sort();
  sortedPaths.set(file, paths);
  let start = 0;
  for (let above = paths.length; start < above; ) {
    const middle = (start + above) >> 1;
    if ((paths[middle] ?? '') < prefix) start = middle + 1;
    else above = middle;
  }
  let end = start;
  while (paths[end]?.startsWith(prefix)) end++;
  return paths.slice(start, end);
}

/** The texts of a file that a key may show: its own, its forms and contexts, and what it holds. */
function textsUnder({ syntax }: CatalogModel, file: LocaleFile, key: string): string[] {
  const [fixedPart = ''] = key.split(String(unknownValue));
  const extended = ['.', syntax.pluralSeparator, syntax.contextSeparator].map(
    (separator) => key + separator + unknownValue,
  );
  const isMatch = (path: string): boolean =>
    [key, ...extended].some((pattern) => matchesDynamic(pattern, path));
  const { keySeparator } = syntax;
  if (!keySeparator || keySeparator === '.')
    return pathsStartingWith(file, fixedPart).filter(isMatch);
  // A flat key has the app's own separator in its name.
  return [...file.texts.keys()].filter(
    (path) => isMatch(path) || isMatch(path.replaceAll(keySeparator, '.')),
  );
}

const caches = new WeakMap<CatalogModel, Map<string, Place[]>>();

/**
 * Every text that a link may show, in any locale and with any count or context. i18next looks for a
 * key without a namespace in those of the call, so every namespace counts, unless `callNamespaces`
 * lists all that the calls can have. Equal links get the same array, which must not be changed.
 */
export function possibleTargets(
  model: CatalogModel,
  link: Link,
  callNamespaces?: readonly string[],
): Place[] {
  const anyName = String(unknownValue);
  const namespaces = callNamespaces ?? [anyName];
  const addresses = [
    ...link.addresses,
    ...namespaces.flatMap((name) => (link.bareKey === undefined ? [] : [[name, link.bareKey]])),
    // A catalog of one file has whatever name the app gives it.
    ...link.addresses.flatMap(([, path]) => (model.prefixed ? [] : [[anyName, path]])),
  ];
  const cache = caches.get(model) ?? new Map<string, Place[]>();
  caches.set(model, cache);
  const id = JSON.stringify(addresses);
  const known = cache.get(id);
  if (known) return known;

  const files = [...model.locales.values()].flatMap((each) => [...each.values()]);
  const places = files.flatMap((file) => {
    const keys = addresses.flatMap(([name = '', key = '']) =>
      matchesDynamic(name, file.namespace) ? key : [],
    );
    const paths = [...new Set(keys)].flatMap((key) => textsUnder(model, file, key));
    return [...new Set(paths)].map((path) => ({ file, path }));
  });
  cache.set(id, places);
  return places;
}
