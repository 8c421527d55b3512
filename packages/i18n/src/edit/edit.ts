import { filePatterns, fillPattern } from '../catalog/file-patterns.js';
import { canonicalLocale } from '../catalog/locale-code.js';
import { sourceFiles } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';

/** A file's new text. `before` is absent for a file that is to be made. */
export interface FileEdit {
  /** Relative to the root, with forward slashes. */
  file: string;
  before: string | undefined;
  after: string;
}

/** An edit that would lose or garble something, and so is not made. */
export class EditRefused extends Error {
  override name = 'EditRefused';
}

/** The pattern of the source's file of a namespace, or else the first that can hold it. */
function patternFor(model: CatalogModel, namespace: string): string {
  const patterns = filePatterns(model.options.files);
  const canHold = (pattern: string): boolean =>
    pattern.includes('{namespace}') || namespace === model.syntax.defaultNS;
  const pattern = sourceFiles(model).get(namespace)?.pattern ?? patterns.find(canHold);
  if (pattern) return pattern;
  throw new EditRefused(`No pattern of i18n.files can hold the namespace "${namespace}".`);
}

/** Where a locale's file of a namespace is, or would be. */
export function fileFor(model: CatalogModel, locale: string, namespace: string): string {
  const files = model.locales.get(locale);
  const existing = files?.get(namespace);
  if (existing) return existing.file;
  if (!files && model.options.exclude?.some((name) => canonicalLocale(name) === locale))
    throw new EditRefused(`${locale} is left out by i18n.exclude, so its files are not written.`);

  const pattern = patternFor(model, namespace);
  const siblings = [...(files?.values() ?? [])];
  const sibling = siblings.find((each) => each.pattern === pattern) ?? siblings[0];
  const file = fillPattern(pattern, sibling?.spelling ?? locale, namespace);
  if (model.skipped.includes(file) || model.unread.some((each) => each.file === file))
    throw new EditRefused(`${file} was not read, so it is not written either.`);
  return file;
}
