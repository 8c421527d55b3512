// One tree for a message, whatever syntax it is written in. Text is a plain string.

/** `{{name}}`, `{{- name}}` or `{{name, format}}`. In ICU, `{name}` or `{name, number, style}`. */
export interface Placeholder {
  type: 'value';
  /** As written. */
  text: string;
  name: string;
  /** i18next's chain of formats: everything after the first format separator, or `''`. */
  format: string;
  /** Whether the value goes into HTML unescaped. */
  raw: boolean;
  /** ICU's `number`, `date` or `time`. */
  intl?: IntlFormat;
}

export interface IntlFormat {
  kind: 'number' | 'date' | 'time';
  /** What the skeleton or the built-in style stands for. */
  options: Intl.NumberFormatOptions | Intl.DateTimeFormatOptions;
  /** What a number is multiplied by before it is formatted. */
  scale?: number;
  /** The style's name, where it is no skeleton. The app may define it, or redefine a built-in one. */
  style?: string;
}

/** `$t(key)`, `$t(key, {"count": {{n}} })` or `$t(key, format)`. */
export interface Reference {
  type: 'reference';
  /** As written. */
  text: string;
  /** The key, which may hold placeholders. */
  target: Inline[];
  /** JSON once its placeholders are filled, or empty. Single quotes have become double. */
  options: Inline[];
  format: string;
}

/** `<name>…</name>`, `<name/>` or `<br>`. */
export interface Tag {
  type: 'tag';
  name: string;
  /** The opening tag as written. */
  open: string;
  /** The closing tag as written, or `''` where there is none. */
  close: string;
  children: MessageNode[];
}

/** ICU's `select`, `plural` or `selectordinal`. i18next has a key for each branch instead. */
export interface Choice {
  type: 'choice';
  kind: 'select' | 'cardinal' | 'ordinal';
  /** The value that chooses. */
  name: string;
  /** What is taken from a number before its category is found. `=1` is matched before that. */
  offset: number;
  /** By key, category or `=1`, as written. There is always an `other`. */
  branches: Map<string, MessageNode[]>;
  /** Where it begins in the message. */
  start: number;
}

/** ICU's `#`: the number of the plural around it, less the offset, formatted for the locale. */
export interface PluralNumber {
  type: 'number';
  name: string;
  offset: number;
}

export type Inline = string | Placeholder;
/** A piece of an i18next message before its tags are read. */
export type Part = Inline | Reference;
export type MessageNode = Part | Tag | Choice | PluralNumber;

export interface SyntaxFault {
  /** A sentence that says what is wrong. */
  problem: string;
  fix: string;
  /** Where in the message, in UTF-16 units. */
  offset: number;
  /** Whether the message would be well-formed if tags were text. */
  isInTag: boolean;
}

export interface ParsedMessage {
  /** Where there is a fault, the whole message as one text. */
  nodes: MessageNode[];
  /** Only ICU has these. To i18next, what is not well-formed is text. */
  fault?: SyntaxFault;
}

/** ICU's parser needs the locale to read `j`, the preferred hour. */
export type MessageParser = (text: string, locale: string) => ParsedMessage;

/** Every node that is not text, outer ones first. */
export function allNodes(nodes: MessageNode[]): Exclude<MessageNode, string>[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.type === 'tag') return [node, ...allNodes(node.children)];
    if (node.type === 'choice') return [node, ...allNodes([...node.branches.values()].flat())];
    return [node];
  });
}
