import type { InterpolationOptions } from '../options.js';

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
  /** JSON once its placeholders are filled, or empty. */
  options: Inline[];
  format: string;
}

export type Inline = string | Placeholder;
export type Part = Inline | Reference;

/** Splits a message into parts which, joined as written, give the message back. */
export type Parser = (text: string) => Part[];

const literal = (text: string): string => text.replace(/\W/g, '\\$&');

/** `pattern` captures the whole match and its body; the text between matches goes to `plain`. */
function splitBy<Plain, Match>(
  text: string,
  pattern: RegExp,
  plain: (text: string) => Plain | Plain[],
  match: (text: string, body: string) => Match,
): (Plain | Match)[] {
  return text.split(pattern).flatMap<Plain | Match>((piece, index, pieces) =>
    // `split` puts the body after each match.
    !piece || index % 3 > 1
      ? []
      : index % 3
        ? match(piece, pieces[index + 1] as string)
        : plain(piece),
  );
}

/** The one parser of i18next's message syntax, for the generator, the rules and the runtime. */
export function createParser({
  prefix = '{{',
  suffix = '}}',
  formatSeparator = ',',
  unescapePrefix = '-',
  unescapeSuffix,
  nestingPrefix = '$t(',
  nestingSuffix = ')',
  nestingOptionsSeparator = ',',
}: InterpolationOptions = {}): Parser {
  const placeholder = RegExp(`(${literal(prefix)}(.+?)${literal(suffix)})`);
  const unescaped = RegExp(
    unescapeSuffix ? `${literal(unescapeSuffix)}$` : `^${literal(unescapePrefix || '-')}`,
  );
  // Quoted text and one level of brackets may stand inside a reference.
  const unit = `[^()"']|"[^"]*"|'[^']*'`;
  const reference = RegExp(
    `(${literal(nestingPrefix)}((?:${unit}|\\((?:${unit})*\\))*?)${literal(nestingSuffix)})`,
  );
  const withOptions = RegExp(`^(.*?)${literal(nestingOptionsSeparator)} *({.*})(.*)`, 's');

  const cutFormat = (body: string): [name: string, format: string] => {
    const [name = '', ...formats] = body.split(formatSeparator);
    return [name.trim(), formats.join(formatSeparator).trim()];
  };

  const inline = (text: string): Inline[] =>
    splitBy(text, placeholder, String, (text, body) => {
      const [name, format] = cutFormat(body.replace(unescaped, ''));
      return { text, name, format, raw: unescaped.test(body) };
    });

  return (text) =>
    splitBy(text, reference, inline, (text, body) => {
      const [, key = body, options = '', rest = body] = withOptions.exec(body) ?? [];
      return {
        text,
        target: inline(cutFormat(key)[0]),
        options: inline(options),
        format: cutFormat(rest)[1],
      };
    });
}

/** The options of a reference, which may use single quotes. Broken JSON gives none. */
export function parseReferenceOptions(json: string): Record<string, unknown> {
  try {
    return json ? JSON.parse(json.includes('"') ? json : json.replaceAll("'", '"')) : {};
  } catch {
    return {};
  }
}
