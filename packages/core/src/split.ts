/** The parts of `Text` between each `Separator`, which is not empty. Up to 900 parts. */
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

export function split<Text extends string, Separator extends string>(
  text: Text,
  separator: Separator,
): Split<Text, Separator> {
  // The compiler cannot follow a string method into a template-literal type.
  return text.split(separator) as Split<Text, Separator>;
}
