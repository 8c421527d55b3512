import type { CatalogModel } from '../catalog/model.js';
import { pluralRulesOf, splitPluralForm } from '../catalog/plurals.js';
import { defineRule } from './define-rule.js';
import { checkMissingArguments } from './icu/arguments.js';
import { findMalformed } from './placeholder-malformed.js';
import { unknownNames } from './placeholder-unknown.js';
import { lackingNames, type MarkedText, spelled } from './texts.js';
import { listed } from './words.js';

/** "One file" needs no count in German. In Russian it does, because 21 selects that form too. */
function maySpellCount(model: CatalogModel, { file, path, original }: MarkedText): boolean {
  const form = splitPluralForm(path, model.syntax.pluralSeparator);
  if (!form) return Boolean(original?.message.cardinal) && path === original?.message.path;
  if (form.category === 'other') return false;
  return (pluralRulesOf(file.locale, form.ordinal).numbers.get(form.category)?.length ?? 0) <= 2;
}

export const placeholderMissing = defineRule({
  code: 'placeholder-missing',
  severity: 'warning',
  summary: 'A translation leaves out a placeholder of the source',
  checkIcu: checkMissingArguments,
  *check(context) {
    const { model } = context;
    for (const text of context.texts) {
      const lacking = lackingNames(text).filter(
        (name) => name !== 'count' || !maySpellCount(model, text),
      );
      if (lacking.length === 0) continue;
      // A reference may bring the value in, and a misspelt name is reported as that.
      if (text.parts.some((part) => typeof part !== 'string' && part.type === 'reference'))
        continue;
      if (unknownNames(context, text).length >= lacking.length) continue;
      if (findMalformed(model, text) !== undefined) continue;
      yield {
        file: text.file,
        path: text.path,
        message: `The translation leaves out ${listed(lacking.map((name) => spelled(model, name)))}.`,
        fix: `The ${model.source} text is "${text.counterpart?.text}".`,
      };
    }
  },
});
