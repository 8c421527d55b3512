import { legacyPluralBase, wholeNumberCategories } from '../catalog/plurals.js';
import type { CatalogRule } from './rule.js';
import { listed } from './words.js';

export const pluralLegacy: CatalogRule = {
  code: 'plural-legacy',
  severity: 'warning',
  summary: 'A plural has the suffixes of JSON v3',
  *check({ model, alignments }) {
    const separator = model.syntax.pluralSeparator;
    for (const { file } of alignments.values()) {
      for (const [path, text] of file.texts) {
        if (!path.endsWith('plural') && !path.endsWith('0')) continue;
        const base = legacyPluralBase(path, separator);
        if (base === undefined) continue;
        // `step_0` beside `step_1` may be two keys. A count gives the plural away.
        const isPlural = path.endsWith('0')
          ? /\bcount\b|_count_/.test(text + (file.texts.get(`${base}${separator}1`) ?? ''))
          : file.texts.has(base);
        if (!isPlural) continue;
        const suffixes = wholeNumberCategories(file.locale).map((each) => separator + each);
        yield {
          file,
          path,
          message: `"${path.slice(base.length)}" is a plural suffix of JSON v3, which i18next no longer selects.`,
          fix: `Use ${listed(suffixes)}.`,
        };
      }
    }
  },
};
