/**
 * Splits a string type into a tuple of up to 900 parts. The separator must not be empty.
 * @example
 * type Parts = Split<'shop.cart', '.'>; // ['shop', 'cart']
 */
export type Split<Text extends string, Separator extends string> = string extends Text
  ? string[]
  : SplitInto<Text, Separator, []>;

type SplitInto<
  Text extends string,
  Separator extends string,
  Parts extends string[],
> = Text extends `${infer Head}${Separator}${infer Rest}`
  ? SplitInto<Rest, Separator, [...Parts, Head]>
  : [...Parts, Text];

/**
 * Splits a string like `String.prototype.split`, and returns a tuple of literal types.
 * @example
 * split('shop.cart', '.'); // ['shop', 'cart']
 */
export function split<Text extends string, Separator extends string>(
  text: Text,
  separator: Separator,
): Split<Text, Separator> {
  // The compiler cannot follow a string method into a template-literal type.
  return text.split(separator) as Split<Text, Separator>;
}
