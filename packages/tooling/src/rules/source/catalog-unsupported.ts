import type { Rule } from '@keyrail/core/internal';
import { type CatalogModel, hasIcuChoice, sourceFiles } from '@keyrail/i18n/node';
import type { PackageContext } from '../context.js';

const fileStart = { line: 1, column: 1 };

/** The first source text with ICU's `plural` or `select`, unless the config has settled the syntax. */
function findIcuText(model: CatalogModel): { file: string; path: string } | undefined {
  if (model.options.syntax || model.options.parameters === 'loose') return undefined;
  for (const { file, texts } of sourceFiles(model).values())
    for (const [path, text] of texts) if (hasIcuChoice(text)) return { file, path };
  return undefined;
}

export const catalogUnsupported: Rule<PackageContext> = {
  code: 'catalog-unsupported',
  severity: 'warning',
  summary: 'A catalog has a format or a library that Keyrail does not understand',
  *check({ catalogs, unopened }) {
    for (const { location, reason } of unopened)
      yield {
        message: `This catalog is not checked. ${reason}`,
        file: location.files[0] ?? '',
        ...fileStart,
      };
    for (const { support, model, pathOf, location } of catalogs) {
      const [first] = sourceFiles(model).values();
      const place = { file: first ? pathOf(first.file) : (location.files[0] ?? ''), ...fileStart };
      const isIcu = model.syntax.name === 'icu';
      if (support.unsupported) {
        const unchecked = isIcu ? 'calls' : 'placeholders, plurals, tags';
        yield {
          message: `This catalog is read by ${support.unsupported.name}, which Keyrail does not understand. Its ${unchecked} and unused keys are not checked, and edits leave it alone.`,
          ...place,
        };
      } else if (support.hasIcuPlugin && !isIcu) {
        yield {
          message:
            'i18next-icu reads this catalog as ICU, so its placeholders, plurals and tags are not checked.',
          fix: 'Set i18n.syntax to "icu".',
          ...place,
        };
      } else {
        const icuText = findIcuText(model);
        if (!icuText) continue;
        yield {
          message: `"${icuText.path}" is written in ICU, but the catalog is read in i18next's syntax, so it shows as written.`,
          fix: 'Set i18n.syntax to "icu", or to "i18next" if that is meant.',
          file: pathOf(icuText.file),
          ...fileStart,
        };
      }
    }
  },
};
