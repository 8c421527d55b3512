export const pluralCategories = ['zero', 'one', 'two', 'few', 'many', 'other'] as const;
export type PluralCategory = (typeof pluralCategories)[number];

interface PluralRules {
  /** Every category that the language has. */
  all: string[];
  /** The everyday whole numbers that select each category. */
  numbers: Map<PluralCategory, number[]>;
}

const known = new Map<string, PluralRules>();

export function pluralRulesOf(locale: string, ordinal = false): PluralRules {
  const id = `${locale} ${ordinal}`;
  let result = known.get(id);
  if (!result) {
    const rules = new Intl.PluralRules([locale, 'en'], { type: ordinal ? 'ordinal' : 'cardinal' });
    const selected = Array.from({ length: 201 }, (_, count) => rules.select(count));
    const numbers = pluralCategories
      .filter((category) => selected.includes(category))
      .map((category): [PluralCategory, number[]] => [
        category,
        selected.flatMap((each, count) => (each === category ? count : [])),
      ]);
    result = { all: rules.resolvedOptions().pluralCategories, numbers: new Map(numbers) };
    known.set(id, result);
  }
  return result;
}

/**
 * The categories that everyday whole numbers reach, in CLDR's order. That leaves out Polish `other`,
 * which only fractions reach, and French `many`, which only millions do.
 */
export function wholeNumberCategories(locale: string, ordinal = false): PluralCategory[] {
  return [...pluralRulesOf(locale, ordinal).numbers.keys()];
}

/** Every category that a language has, in CLDR's order. */
export const categoriesOf = (locale: string, ordinal = false): PluralCategory[] =>
  pluralCategories.filter((each) => pluralRulesOf(locale, ordinal).all.includes(each));

/** The categories that `check` does not ask for, such as French `many`. They fall to `other`. */
export function rareCategories(locale: string, ordinal = false): PluralCategory[] {
  const everyday: string[] = [...wholeNumberCategories(locale, ordinal), 'other'];
  return categoriesOf(locale, ordinal).filter((each) => !everyday.includes(each));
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

/** The reverse of `splitPluralForm`. */
export function pluralPath({ base, category, ordinal }: PluralForm, separator: string): string {
  return [base, ...(ordinal ? ['ordinal'] : []), category].join(separator);
}

/** `items` for `items_plural` or `items_2`, the suffixes of i18next's JSON v3. */
export function legacyPluralBase(path: string, separator: string): string | undefined {
  const at = path.lastIndexOf(separator);
  const isLegacy = at > 0 && /^(plural|[0-5])$/.test(path.slice(at + separator.length));
  return isLegacy ? path.slice(0, at) : undefined;
}
