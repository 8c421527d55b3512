import type { CatalogModel } from '../catalog/model.js';
import { defineRule } from './define-rule.js';
import { builtInFormats, splitFormats } from './formats.js';
import { checkFormats } from './icu/formats.js';

/** What must agree between languages. Styles may differ, but a price stays in its currency. */
function meaningOf(model: CatalogModel, chain: string): string {
  const [first] = splitFormats(model, chain);
  const name = first?.name.toLowerCase() ?? '';
  if (!builtInFormats.includes(name)) return '';
  return name === 'currency' ? `${name} ${/\b[A-Z]{3}\b/.exec(first?.args ?? '')}` : name;
}

export const formatMismatch = defineRule({
  code: 'format-mismatch',
  severity: 'warning',
  summary: 'A translation formats a value differently from the source',
  checkIcu: checkFormats,
  *check({ model, texts }) {
    for (const { file, path, placeholders, counterpart } of texts) {
      for (const { name, format, text } of placeholders) {
        const originals = counterpart?.placeholders.filter((each) => each.name === name) ?? [];
        if (originals.length === 0 || originals.some((each) => each.format === format)) continue;
        const meaning = meaningOf(model, format);
        if (originals.some((each) => meaningOf(model, each.format) === meaning)) continue;
        yield {
          file,
          path,
          message: `${text} is formatted differently from the ${model.source} text.`,
          fix: `Write ${originals[0]?.text}.`,
        };
      }
    }
  },
});
