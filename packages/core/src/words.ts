type Delimiter = '_' | '-' | '.' | ' ' | '/';
type Kind = 'upper' | 'lower' | 'uncased';

type KindOf<Char extends string> =
  Char extends Lowercase<Char> ? (Char extends Uppercase<Char> ? 'uncased' : 'lower') : 'upper';

type NextKind<Text extends string> = Text extends `${infer Char}${string}`
  ? KindOf<Char>
  : 'uncased';

type Push<List extends string[], Word extends string> = Word extends ''
  ? List
  : [...List, Lowercase<Word>];

type StartsWord<Previous extends Kind, Char extends string, Rest extends string> =
  KindOf<Char> extends 'upper'
    ? Previous extends 'lower'
      ? true
      : NextKind<Rest> extends 'lower'
        ? true
        : false
    : false;

/**
 * The lower-case words of a name of up to 900 characters. A capital starts a word when a small
 * letter stands before or after it, so acronyms stay whole and digits stay with their word.
 */
export type Words<
  Text extends string,
  Previous extends Kind = 'uncased',
  Word extends string = '',
  List extends string[] = [],
> = Text extends `${infer Char}${infer Rest}`
  ? Char extends Delimiter
    ? Words<Rest, 'uncased', '', Push<List, Word>>
    : StartsWord<Previous, Char, Rest> extends true
      ? Words<Rest, 'upper', Char, Push<List, Word>>
      : Words<
          Rest,
          KindOf<Char> extends 'uncased' ? Previous : KindOf<Char>,
          `${Word}${Char}`,
          List
        >
  : Push<List, Word>;

function kindOf(char: string): Kind {
  if (char !== char.toLowerCase()) return 'upper';
  return char === char.toUpperCase() ? 'uncased' : 'lower';
}

export function words(text: string): string[] {
  const list: string[] = [];
  let word = '';
  let previous: Kind = 'uncased';
  for (let index = 0; index < text.length; index++) {
    const char = text.charAt(index);
    const kind = kindOf(char);
    if ('_-. /'.includes(char)) {
      list.push(word);
      word = '';
      previous = 'uncased';
      continue;
    }
    if (kind === 'upper' && (previous === 'lower' || kindOf(text.charAt(index + 1)) === 'lower')) {
      list.push(word);
      word = '';
    }
    word += char;
    if (kind !== 'uncased') previous = kind;
  }
  return [...list, word].filter(Boolean).map((each) => each.toLowerCase());
}
