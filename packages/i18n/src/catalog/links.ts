import type { Reference } from '../message/tree.js';
import { fallbackChain } from './fallbacks.js';
import { messagesOf } from './messages.js';
import { type CatalogModel, isUnread, type LocaleFile } from './model.js';
import { describeReference, matchesDynamic, type ReferenceInfo } from './references.js';

/** A `$t()` in one text. */
export interface Link extends ReferenceInfo {
  file: LocaleFile;
  path: string;
  reference: Reference;
}

/** A message, or one form of it. */
export interface Place {
  file: LocaleFile;
  path: string;
}

export const nestingPrefixOf = (model: CatalogModel): string =>
  model.options.i18next?.interpolation?.nestingPrefix ?? '$t(';

const linksByFile = new WeakMap<LocaleFile, Link[]>();

export function linksOf(model: CatalogModel, file: LocaleFile): Link[] {
  let links = linksByFile.get(file);
  if (links) return links;
  links = [];
  linksByFile.set(file, links);
  const prefix = nestingPrefixOf(model);
  // Most files have none, and one search of the whole text says so.
  if (!file.text.includes(JSON.stringify(prefix).slice(1, -1)) && !/\\u00[2-7]/.test(file.text))
    return links;
  for (const [path, text] of file.texts) {
    if (!text.includes(prefix)) continue;
    for (const reference of model.syntax.split(text)) {
      if (typeof reference === 'string' || reference.type !== 'reference') continue;
      links.push({ file, path, reference, ...describeReference(model, file.namespace, reference) });
    }
  }
  return links;
}

function placesIn(model: CatalogModel, file: LocaleFile, path: string, dynamic: boolean): Place[] {
  if (dynamic) {
    return [...new Set([...messagesOf(model, file).keys(), ...file.texts.keys()])]
      .filter((each) => matchesDynamic(path, each))
      .map((each) => ({ file, path: each }));
  }
  const isSource = file.locale === model.source;
  if (file.texts.get(path) || (isSource && file.texts.has(path))) return [{ file, path }];
  const message = messagesOf(model, file).get(path);
  const hasText = message && (isSource || message.forms.some((form) => file.texts.get(form)));
  return hasText || message?.contexts ? [{ file, path }] : [];
}

/**
 * What a reader of `locale` gets for a link: one place at most, unless its key is dynamic.
 * `undefined` where the answer lies in a file that could not be read.
 */
export function resolveLink(model: CatalogModel, link: Link, locale: string): Place[] | undefined {
  const chain = fallbackChain(model, locale);
  for (const [namespace, path] of link.addresses) {
    const places: Place[] = [];
    for (const each of chain) {
      if (isUnread(model, each, namespace)) return undefined;
      for (const file of model.locales.get(each)?.values() ?? []) {
        if (link.dynamic ? matchesDynamic(namespace, file.namespace) : namespace === file.namespace)
          places.push(...placesIn(model, file, path, link.dynamic));
      }
      if (places.length > 0 && !link.dynamic) break;
    }
    if (places.length > 0) return places;
  }
  return [];
}

/** Every link of the catalog. */
export function allLinks(model: CatalogModel): Link[] {
  return [...model.locales.values()].flatMap((files) =>
    [...files.values()].flatMap((file) => linksOf(model, file)),
  );
}
