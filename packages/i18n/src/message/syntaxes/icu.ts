import { createRequire } from 'node:module';
import type * as FormatJs from '@formatjs/icu-messageformat-parser';
import { nestTags } from '../tags.js';
import type { IntlFormat, MessageNode, MessageParser, PluralNumber, SyntaxFault } from '../tree.js';
import { describeFault } from './icu-faults.js';
import { optionsOfStyle } from './icu-styles.js';

export interface IcuDialect {
  /**
   * Whether tags are text to the library's ICU parser, and read afterwards, as in i18next-icu and
   * Lingui. `<0>` is then a tag, and one that is not closed is no error.
   */
  hasLooseTags: boolean;
}

type Element = FormatJs.MessageFormatElement;

let loaded: typeof FormatJs | undefined;

/** Loaded at first need, which an i18next catalog never has. */
function formatJs(): typeof FormatJs {
  const parser: typeof FormatJs =
    loaded ?? createRequire(import.meta.url)('@formatjs/icu-messageformat-parser');
  loaded = parser;
  return parser;
}

/** The parser recurses, and so does every walk of the tree. Real messages have a few dozen. */
const maxOpenings = 1000;

/** False for a message that is its own text, as most are. */
export const hasIcuSyntax = (text: string): boolean => /[{<]|'['}>]/.test(text);

/** Whether a text has a `plural` or a `select`, which no other syntax would. */
export const hasIcuChoice = (text: string): boolean =>
  /\{\s*[^\s{},]+\s*,\s*(plural|select|selectordinal)\s*,/.test(text);

/** FormatJS's own tree, with positions. Throws where the message is not well-formed. */
export function parseElements(text: string, dialect: IcuDialect, locale: string): Element[] {
  return formatJs().parse(text, {
    captureLocation: true,
    captureEscapes: true,
    ignoreTag: dialect.hasLooseTags,
    ...(text.includes('::') && { locale: new Intl.Locale(locale) }),
  });
}

function formatOf(
  kind: IntlFormat['kind'],
  style: string | FormatJs.Skeleton | null | undefined,
): IntlFormat {
  if (!style) return kind === 'time' ? formatOf(kind, 'medium') : { kind, options: {} };
  if (typeof style === 'string') return { kind, options: optionsOfStyle(kind, style), style };
  const { scale, ...options }: IntlFormat['options'] & { scale?: number } = Object(
    style.parsedOptions,
  );
  // Intl throws for what it cannot show, such as a currency without a code.
  if (kind === 'number') new Intl.NumberFormat('en', options);
  return { kind, options, ...(scale && { scale }) };
}

/** Whether a skeleton asks for the preferred hour, and for no particular one. */
function leavesClockOpen(written: string): boolean {
  const [, skeleton = ''] = written.split('::');
  return skeleton.includes('j') && !/[hHkKJ]/.test(skeleton);
}

/** The parser settles `j`, the preferred hour, for the file's locale. The reader's may be another. */
function withReadersClock(format: IntlFormat): IntlFormat {
  const {
    hour12: _,
    hourCycle: __,
    ...options
  }: Intl.DateTimeFormatOptions = Object(format.options);
  return { ...format, options };
}

function toNodes(text: string, top: Element[], dialect: IcuDialect): MessageNode[] {
  const { TYPE } = formatJs();

  function convertAll(elements: Element[], plural?: PluralNumber): MessageNode[] {
    const nodes = elements.map((element) => convert(element, plural));
    return dialect.hasLooseTags ? nestTags(nodes) : nodes;
  }

  function convert(element: Element, plural?: PluralNumber): MessageNode {
    if (element.type === TYPE.literal) return element.value;
    if (element.type === TYPE.pound) return plural ?? '#';
    const name = element.value;
    const start = element.location?.start.offset ?? 0;
    if (element.type === TYPE.tag) {
      const children = convertAll(element.children, plural);
      return { type: 'tag', name, open: `<${name}>`, close: `</${name}>`, children };
    }
    if (element.type === TYPE.select || element.type === TYPE.plural) {
      const isPlural = element.type === TYPE.plural;
      const offset = isPlural ? element.offset : 0;
      const inner: PluralNumber | undefined = isPlural
        ? { type: 'number', name, offset }
        : undefined;
      const branches = new Map(
        Object.entries(element.options).map(([key, { value }]) => [key, convertAll(value, inner)]),
      );
      const kind = isPlural ? (element.pluralType ?? 'cardinal') : 'select';
      return { type: 'choice', kind, name, offset, branches, start };
    }
    const written = text.slice(start, element.location?.end.offset);
    const value = { type: 'value', text: written, name, format: '', raw: false } as const;
    if (element.type === TYPE.argument) return value;
    if (element.type === TYPE.number) return { ...value, intl: formatOf('number', element.style) };
    const intl = formatOf(element.type === TYPE.date ? 'date' : 'time', element.style);
    return { ...value, intl: leavesClockOpen(written) ? withReadersClock(intl) : intl };
  }

  return convertAll(top);
}

const tooLarge: SyntaxFault = {
  problem: `It has more than ${maxOpenings} braces and tags.`,
  fix: 'Split it into several messages.',
  offset: 0,
  isInTag: false,
};

/** The parser of ICU MessageFormat, as intl-messageformat reads it. */
export function createIcuParser(dialect: IcuDialect): MessageParser {
  return (text, locale) => {
    if (!hasIcuSyntax(text)) return { nodes: text ? [text] : [] };
    if (text.split(/[{<]/, maxOpenings + 2).length > maxOpenings + 1)
      return { nodes: [text], fault: tooLarge };
    // Outside the `try`, so that a broken install is not taken for a broken message.
    formatJs();
    try {
      return { nodes: toNodes(text, parseElements(text, dialect, locale), dialect) };
    } catch (error) {
      const isInTag =
        !dialect.hasLooseTags && !createIcuParser({ hasLooseTags: true })(text, locale).fault;
      return { nodes: [text], fault: { ...describeFault(error, text), isInTag } };
    }
  };
}
