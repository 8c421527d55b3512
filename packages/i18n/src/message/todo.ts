// The text that `keyrail extract` writes for a key that has none.
import type { CatalogModel } from '../catalog/model.js';
import { wholeNumberCategories } from '../catalog/plurals.js';

export const todoMark = 'TODO(keyrail)';

/** What a call passes, so that the text is typed and rendered as the final one will be. */
export interface TodoParts {
  parameters: string[];
  tags: string[];
  plural: 'cardinal' | 'ordinal' | undefined;
}

const isName = (name: string): boolean => /^[\p{L}\d_]+$/u.test(name);

function icuPlural(locale: string): string {
  const categories = new Set([...wholeNumberCategories(locale), 'other']);
  return `{count, plural, ${Array.from(categories, (each) => `${each} {#}`).join(' ')}}`;
}

/** Such as `TODO(keyrail): cart.total {{price}}`. */
export function todoText(
  { syntax, source, options }: CatalogModel,
  key: string,
  { parameters, tags, plural }: TodoParts,
): string {
  const { prefix = '{{', suffix = '}}' } = options.i18next?.interpolation ?? {};
  const values = parameters.filter(isName).map((name) => {
    if (syntax.name !== 'icu') return prefix + name + suffix;
    return name === 'count' && plural ? icuPlural(source) : `{${name}}`;
  });
  const elements = tags.filter(isName).map((name) => `<${name}>…</${name}>`);
  // Any other character might be syntax, and so might the app's own delimiters.
  const isPlain = /^[\p{L}\d_.:/-]+$/u.test(key) && !key.includes(prefix);
  return [`${todoMark}:`, ...(isPlain ? [key] : []), ...values, ...elements].join(' ');
}
