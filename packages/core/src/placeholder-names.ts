type Trim<Text extends string> = Text extends ` ${infer Rest}`
  ? Trim<Rest>
  : Text extends `${infer Rest} `
    ? Trim<Rest>
    : Text;

type NameOf<Body extends string> = Body extends `${infer Name},${string}` ? Trim<Name> : Trim<Body>;

/**
 * The names in `{{name}}`, `{{- name}}` and `{{name, format}}`, for up to 900 placeholders.
 * @example
 * type Name = PlaceholderNames<'{{user}} paid {{sum, number}}'>; // 'user' | 'sum'
 */
export type PlaceholderNames<Text extends string> = string extends Text
  ? string
  : Exclude<Collect<Text, never>, ''>;

type Collect<Text, Names> = Text extends `${string}{{${infer Body}}}${infer Rest}`
  ? Collect<Rest, Names | NameOf<Body extends `-${infer Raw}` ? Raw : Body>>
  : Names;

/**
 * Lists the names of a text's `{{placeholders}}`, each once.
 * @example
 * placeholderNames('{{user}} paid {{sum, number}}'); // ['user', 'sum']
 */
export function placeholderNames<Text extends string>(text: Text): PlaceholderNames<Text>[] {
  const names = Array.from(text.matchAll(/\{\{-?(.*?)\}\}/gs), ([, body = '']) =>
    body.replace(/^ +|,.*/gs, '').replace(/ +$/, ''),
  );
  // The compiler cannot follow a regular expression into a template-literal type.
  return [...new Set(names)].filter(Boolean) as PlaceholderNames<Text>[];
}
