import type { FormOrder } from './compiled.js';
import { pluralCategory } from './intl.js';
import type { Form } from './source.js';

const noSuffix = [''];

/** The suffixes to try on a key in one locale, in order: `_male_one`, `_male`, `_one` and `''`. */
export function suffixesOf(
  order: FormOrder | undefined,
  locale: string,
  { count, context, ordinal }: Form,
): string[] {
  if (!order || (count === undefined && context === undefined)) return noSuffix;
  let suffixes = order.none;
  if (count !== undefined) {
    const type = ordinal ? 'ordinal' : 'cardinal';
    const category = pluralCategory(locale, count, type);
    suffixes = order[count === 0 && !ordinal ? 'zero' : type].map((suffix) =>
      suffix.replace('{category}', category),
    );
  }
  const hasContext = typeof context === 'number' || (typeof context === 'string' && context);
  return hasContext
    ? suffixes.map((suffix) => suffix.replace('{context}', () => `${context}`))
    : suffixes.filter((suffix) => !suffix.includes('{context}'));
}
