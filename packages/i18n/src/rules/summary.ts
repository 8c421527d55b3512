import type { Place } from '../catalog/links.js';
import { type CatalogModel, keyOf } from '../catalog/model.js';
import type { TextProblem } from './define-rule.js';
import { counted, sample } from './words.js';

/** One problem for all of a locale's keys, so that thousands of them bury nothing. */
export function* summarize(
  model: CatalogModel,
  placesIn: (locale: string) => Place[],
  describe: (locale: string, count: string) => string,
  fix: string,
): Generator<TextProblem> {
  for (const [locale, files] of model.locales) {
    const places = placesIn(locale);
    const [first] = places;
    if (!first) continue;
    const keys = places.map(({ file, path }) => keyOf(model, file.namespace, path));
    const file = files.get(first.file.namespace) ?? files.values().next().value ?? first.file;
    yield {
      file,
      // A key that is missing has no line to look for.
      ...(!file.texts.has(first.path) && { line: 1, column: 1 }),
      path: first.path,
      locale,
      key: keyOf(model, first.file.namespace, first.path),
      keys,
      message: `${describe(locale, counted(keys.length, 'key'))}: ${sample(keys)}.`,
      fix,
    };
  }
}
