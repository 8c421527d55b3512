import { categoriesOf, rareCategories, wholeNumberCategories } from '@keyrail/i18n/node';
import type { Catalog } from '../analyze.js';
import type { Draft } from '../libraries/draft.js';

/** One text of a message, such as `friend_male_one`. */
export interface Form {
  /** What follows the key for its context, and then for its plural category. */
  context: string;
  plural: string;
  /** The default that the call shows in its place. */
  text: string | undefined;
  /** Whether only fractions or millions select it. */
  isRare: boolean;
}

type PluralForm = Omit<Form, 'context'>;

/** Before version 21, i18next had `_plural` for languages with two forms, and numbers for the rest. */
function legacyForms({ model }: Catalog, { defaults }: Draft): PluralForm[] {
  const { length } = wholeNumberCategories(model.source);
  const names = length === 2 ? ['', 'plural'] : Array.from({ length }, (_, each) => `${each}`);
  return names.map((name) => ({
    plural: name && model.syntax.pluralSeparator + name,
    text: defaults.get(name) ?? defaults.get(''),
    isRare: false,
  }));
}

function pluralForms(catalog: Catalog, draft: Draft): PluralForm[] {
  const { source, syntax } = catalog.model;
  const { defaults, plural } = draft;
  if (!plural || syntax.name === 'icu')
    return [{ plural: '', text: defaults.get(''), isRare: false }];
  if (catalog.context.code.hasLegacyPlurals) return legacyForms(catalog, draft);

  const isOrdinal = plural === 'ordinal';
  const rare = rareCategories(source, isOrdinal);
  const categories = new Set([
    ...(defaults.has('zero') && !isOrdinal ? (['zero'] as const) : []),
    ...categoriesOf(source, isOrdinal),
  ]);
  return Array.from(categories, (category) => {
    const names = isOrdinal ? ['ordinal', category] : [category];
    const isRare = rare.includes(category);
    // An ordinal takes the default of the number's cardinal form.
    const cardinal = categoriesOf(source).includes(category) ? category : 'other';
    const tried = [names.join('_'), cardinal, '', ...(isRare ? ['other'] : [])];
    return {
      plural: ['', ...names].join(syntax.pluralSeparator),
      text: tried.map((name) => defaults.get(name)).find((text) => text !== undefined),
      isRare,
    };
  });
}

/** The texts that a call can select in the source language. */
export function formsOf(catalog: Catalog, draft: Draft): Form[] {
  const plurals = pluralForms(catalog, draft);
  const { contextSeparator } = catalog.model.syntax;
  return draft.contexts.flatMap((name) =>
    plurals.map((each) => ({ ...each, context: name && contextSeparator + name })),
  );
}
