/** `{{name}}`, `{{- name}}` or `{{name, format}}`. */
export interface Placeholder {
  /** As written. */
  text: string;
  name: string;
  /** Everything after the first format separator, or `''`. */
  format: string;
  /** Whether the value goes into HTML unescaped. */
  raw: boolean;
  target?: undefined;
}

/** `$t(key)`, `$t(key, {"count": {{n}} })` or `$t(key, format)`. */
export interface Reference {
  /** As written. */
  text: string;
  /** The key, which may hold placeholders. */
  target: Inline[];
  /** JSON once its placeholders are filled, or empty. Single quotes have become double. */
  options: Inline[];
  format: string;
}

export type Inline = string | Placeholder;
export type Part = Inline | Reference;

/** Splits a message into parts which, joined as written, give the message back. */
export type Parser = (text: string) => Part[];

/** The syntax, as i18next's interpolator holds it. Each pattern captures what is inside it. */
export interface Patterns {
  regexp: RegExp;
  regexpUnescape: RegExp;
  nestingRegexp: RegExp;
  formatSeparator: string;
  nestingOptionsSeparator: string;
}

/** What `split` gives: at least one piece. */
export type Pieces = [string, ...string[]];

/** A function that hands each match to `match`, and the text between them to `plain`. */
function splitter<Plain, Match>(
  regexp: RegExp,
  plain: (text: string) => Plain | Plain[],
  match: (text: string, body: string) => Match,
): (text: string) => (Plain | Match)[] {
  const pattern = RegExp(`(${regexp.source})`);
  return (text) =>
    text.split(pattern).flatMap<Plain | Match>((piece, index, pieces) =>
      // `split` puts the body after each match.
      piece && index % 3 < 2
        ? index % 3
          ? match(piece, pieces[index + 1] as string)
          : plain(piece)
        : [],
    );
}

/** The one parser of i18next's message syntax, for the generator, the rules and the runtime. */
export function createParser(patterns: Patterns): Parser {
  const cut = (body: string): [string, string] => {
    const [first, ...rest] = body.split(patterns.formatSeparator) as Pieces;
    return [first.trim(), rest.join(patterns.formatSeparator).trim()];
  };

  const inline = splitter(
    patterns.regexp,
    (text) => text,
    (text, body): Placeholder => {
      const [, raw] = text.split(patterns.regexpUnescape);
      const [name, format] = cut(raw ?? body);
      return { text, name, format, raw: !!raw };
    },
  );

  return splitter(patterns.nestingRegexp, inline, (text, body): Reference => {
    // A key may hold commas where options follow it. In a class, each character stands for itself.
    const [key, options = '', rest = body] = body.split(
      RegExp(`[\\${patterns.nestingOptionsSeparator}]+ *({[^]*})`),
    ) as Pieces;
    const [name, format] = cut(rest);
    return {
      text,
      target: inline(options ? key.trim() : name),
      options: inline(options.includes('"') ? options : options.replaceAll("'", '"')),
      format,
    };
  });
}

/** The options of a reference. Broken JSON gives none. */
export function parseReferenceOptions(json: string): Record<string, unknown> {
  try {
    return JSON.parse(json || '{}');
  } catch {
    return {};
  }
}
