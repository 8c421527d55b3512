/**
 * Joins a tuple of up to 900 strings with a separator.
 * @example
 * type Path = Join<['shop', 'cart'], '.'>; // 'shop.cart'
 */
export type Join<
  Parts extends readonly string[],
  Separator extends string,
> = Parts extends readonly []
  ? ''
  : Parts extends readonly [infer Head extends string, ...infer Rest extends readonly string[]]
    ? JoinOnto<Head, Rest, Separator>
    : string;

type JoinOnto<Text extends string, Parts, Separator extends string> = Parts extends readonly []
  ? Text
  : Parts extends readonly [infer Head extends string, ...infer Rest]
    ? JoinOnto<`${Text}${Separator}${Head}`, Rest, Separator>
    : string;

/**
 * Joins strings like `Array.prototype.join`, and keeps the literal type.
 * @example
 * join(['shop', 'cart'], '.'); // 'shop.cart'
 */
export function join<const Parts extends readonly string[], Separator extends string>(
  parts: Parts,
  separator: Separator,
): Join<Parts, Separator> {
  // The compiler cannot follow an array method into a template-literal type.
  return parts.join(separator) as Join<Parts, Separator>;
}
