import type { ChoicePart } from '../compiled.js';
import { pluralCategory } from '../intl.js';
import { remember } from '../remember.js';
import { readValue, render } from '../render.js';
import type { Feature } from '../source.js';

/** By type, locale and number. Asking Intl takes ten times as long as the rest of a call. */
const categories = {
  cardinal: new Map<string, Map<number, string>>(),
  ordinal: new Map<string, Map<number, string>>(),
};

function categoryOf(locale: string, count: number, type: Intl.PluralRuleType): string {
  const known = categories[type].get(locale) ?? remember(categories[type], locale, new Map());
  return known.get(count) ?? remember(known, count, pluralCategory(locale, count, type));
}

/** Renders ICU's `select`, `plural` and `selectordinal`. */
export const choice: Feature<ChoicePart> = (part, call, output) => {
  const { name, plural, offset = 0, branches } = part;
  const value = readValue(name, call);
  let key = plural ? `=${value}` : `${value}`;
  if (plural && !Object.hasOwn(branches, key)) {
    // A text from a fallback locale keeps that language's rules.
    const locale = call.resolved.locale ?? call.context.tag;
    key = categoryOf(locale, Number(value) - offset, plural);
  }
  render(branches[Object.hasOwn(branches, key) ? key : 'other'] ?? '', call, output);
};
