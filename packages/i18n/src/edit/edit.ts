import { posix } from 'node:path';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';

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

/** Where a locale's file of a namespace is, or would be. */
export function fileFor(model: CatalogModel, locale: string, namespace: string): string {
  const files = model.locales.get(locale);
  const [sibling]: Iterable<LocaleFile> = files?.values() ?? [];
  const names: Record<string, string> = { locale: sibling?.spelling ?? locale, namespace };
  const pattern = posix.normalize(model.options.files.replaceAll('\\', '/'));
  return (
    files?.get(namespace)?.file ??
    pattern.replace(/\{(locale|namespace)\}/g, (_, name) => names[name] ?? '')
  );
}
