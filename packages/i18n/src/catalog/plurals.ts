export const pluralCategories = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
export type PluralCategory = (typeof pluralCategories)[number];

const reached = new Map<string, PluralCategory[]>();

/**
 * The categories that everyday whole numbers reach, in CLDR's order. That leaves out Polish `other`,
 * which only fractions reach, and French `many`, which only millions do.
 */
export function wholeNumberCategories(locale: string, ordinal = false): PluralCategory[] {
  const id = `${locale} ${ordinal}`;
  let categories = reached.get(id);
  if (!categories) {
    const rules = new Intl.PluralRules([locale, 'en'], { type: ordinal ? 'ordinal' : 'cardinal' });
    const found = new Set(Array.from({ length: 201 }, (_, count) => rules.select(count)));
    categories = pluralCategories.filter((category) => found.has(category));
    reached.set(id, categories);
  }
  return categories;
}

export interface PluralForm {
  base: string;
  category: PluralCategory;
  ordinal: boolean;
}

/** Reads `place_ordinal_one` as a form of `place`. Whether it is one depends on its siblings. */
export function splitPluralForm(path: string, separator: string): PluralForm | undefined {
  const at = path.lastIndexOf(separator);
  if (at <= 0) return undefined;
  const suffix = path.slice(at + separator.length);
  const category = pluralCategories.find((each) => each === suffix);
  if (!category) return undefined;
  const marker = `${separator}ordinal`;
  const ordinal = at > marker.length && path.endsWith(marker, at);
  return { base: path.slice(0, ordinal ? at - marker.length : at), category, ordinal };
}
