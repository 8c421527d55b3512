import { sourceFiles } from '../catalog/messages.js';
import { legacyPluralBase, wholeNumberCategories } from '../catalog/plurals.js';
import { defineRule } from './define-rule.js';
import { listed } from './words.js';

export const pluralLegacy = defineRule({
  code: 'plural-legacy',
  severity: 'warning',
  summary: 'A plural has the suffixes of JSON v3',
  *check({ model, code, alignments }) {
    if (code.hasLegacyPlurals) return;
    const separator = model.syntax.pluralSeparator;
    for (const { file } of alignments.values()) {
      if (!file.text.includes(`${separator}plural"`) && !file.text.includes(`${separator}0"`))
        continue;
      const source = sourceFiles(model).get(file.namespace);
      for (const [path, text] of file.texts) {
        if (!path.endsWith('plural') && !path.endsWith('0')) continue;
        const base = legacyPluralBase(path, separator);
        if (base === undefined) continue;
        // `step_0` beside `step_1` may be two keys. A count gives the plural away.
        const isPlural = path.endsWith('0')
          ? /\bcount\b|_count_/.test(text + (file.texts.get(`${base}${separator}1`) ?? ''))
          : file.texts.has(base);
        // A plural that the source spells this way is reported there, and not again in each locale.
        const isInherited = file !== source && source?.texts.has(`${base}${separator}plural`);
        if (!isPlural || isInherited || code.names(file.namespace, path)) continue;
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
});
