import { nearest } from '@keyrail/core/internal';
import { builtInStyles } from '../../message/syntaxes/icu-styles.js';
import type { IntlFormat, Placeholder } from '../../message/tree.js';
import type { CatalogContext } from '../context.js';
import type { TextProblem } from '../define-rule.js';
import { listed } from '../words.js';
import { at } from './texts.js';

/** Why a style that is not built in is unlikely to be one of the app's own, and what to do. */
function doubtAbout({ kind, style = '' }: IntlFormat, isOnlyHere: boolean): string | undefined {
  const known = [...builtInStyles[kind].keys()];
  if (!style || known.includes(style)) return undefined;
  if (style === 'currency') return 'Name the currency, as in ::currency/EUR.';
  const meant = nearest(style, known);
  if (meant) return `Did you mean ${meant}?`;
  const isPattern = !/^[\p{L}_][\p{L}\w-]*$/u.test(style) || /^(yy|MM|dd|HH|hh)/.test(style);
  if (!isPattern && !isOnlyHere) return undefined;
  return `Use ${listed(known)}, or a skeleton such as ${kind === 'number' ? '::.00' : '::yMMMd'}.`;
}

export function* checkUnknownStyles({ icuTexts, code }: CatalogContext): Generator<TextProblem> {
  for (const text of icuTexts) {
    for (const [name, { placeholders }] of text.args) {
      const originals = text.original?.args.get(name)?.placeholders ?? [];
      for (const { intl, text: written } of placeholders) {
        // The source's own styles are reported once, in the source.
        if (!intl?.style || originals.some((each) => each.intl?.style === intl.style)) continue;
        const fix = doubtAbout(intl, text.original !== undefined);
        if (!fix || code.definesStyle(intl.style) || code.mentions(intl.style)) continue;
        yield {
          ...at(text, text.text.indexOf(written)),
          message: `"${intl.style}" in ${written} is not a built-in style, so it works only if the app defines it.`,
          fix,
        };
      }
    }
  }
}

/** What must agree between languages. Styles may differ, but a price stays in its currency. */
function meaningOf({ intl }: Placeholder): string {
  if (intl?.kind !== 'number') return intl?.kind ?? '';
  const options: Intl.NumberFormatOptions = intl.options;
  return ['number', options.style, options.currency, intl.scale].filter(Boolean).join(' ');
}

export function* checkFormats({ icuTexts, model }: CatalogContext): Generator<TextProblem> {
  for (const text of icuTexts) {
    for (const [name, { placeholders }] of text.args) {
      const original = text.original?.args.get(name);
      const [first] = original?.placeholders ?? [];
      if (!original || !first) continue;
      const meanings = original.placeholders.map(meaningOf);
      const isCount = original.choices.some(({ kind }) => kind !== 'select');
      if (isCount && meanings.includes('')) meanings.push('number');
      const odd = placeholders.find((each) => !meanings.includes(meaningOf(each)));
      if (!odd) continue;
      yield {
        ...at(text, text.text.indexOf(odd.text)),
        message: `${odd.text} is formatted differently from the ${model.source} text.`,
        fix: `Write ${first.text}.`,
      };
    }
  }
}
