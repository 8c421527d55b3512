// Keys in text that has no syntax tree: templates of other languages, and HTML inside strings.
import { type ModuleFacts, noteString } from '../syntax/facts.js';
import { hole, member, type Term } from '../syntax/term.js';

const quoted = /'[^'\n]*'|"[^"\n]*"|`[^`]*`/.source;
const literal = RegExp(`^(?:${quoted})$`);
const choice = RegExp(`^[^?]+\\?\\s*(${quoted})\\s*:\\s*(${quoted})$`);
const tokens = RegExp(`${quoted}|[^]`, 'g');
/** What the template languages fill in. */
const expression = /<%.*?%>|\{\{.*?\}\}|[$#]?\{[^{}]*\}|['"`]\s*\+.*?(?:\+\s*['"`]|$)/g;

const call = /(?<![\w$'’])(?:\$?t|\$t[cm]|\$_|__)(?:\.(?:rich|html|list))?\(\s*(?=[^\s)])/g;
/** `{{t name}}` and `(t name)`, as Handlebars has them. */
const helper = RegExp(`(?:\\{\\{~?\\s*|\\()t\\s+(${quoted}|[\\w@(][\\w./]*)`, 'g');
/** `{{ name | t }}`. */
const pipe = /\|\s*(?:t|translate|i18next)\b(?![.(])/g;
const piped = RegExp(`(?:\\{\\{-?|=")\\s*(${quoted})\\s*$`);
const callback = /\.(?:map|flatMap|forEach)\(\s*(?=(?:[\w$]+\.)*\$?t\s*\))/g;
const attribute =
  /(:|\[attr\.)?\bdata-i18n(?:\]?\s*=|['"]\s*[,:])\s*(?:\\?(["'`])(.*?)\\?\2(\s*\+)?|([^\s>]+))/g;

const unquoted = (text: string): string =>
  literal.test(text) ? text.slice(1, -1).replace(expression, hole) : hole;

/** The keys that the first argument of a call may be, with a hole for each unknown part. */
function keysOf(code: string): string[] {
  const terms = [''];
  let depth = 0;
  for (const [token] of code.matchAll(tokens)) {
    if (depth === 0 && /^[,)\]}]$/.test(token)) break;
    depth += Number(/^[([{]$/.test(token)) - Number(/^[)\]}]$/.test(token));
    if (depth === 0 && (token === '+' || token === '~')) terms.push('');
    else terms[terms.length - 1] += token;
  }
  const whole = terms.join('+').trim();
  const branches = choice.exec(whole)?.slice(1);
  if (branches) return branches.map(unquoted);
  // Beside these operators, a string need not be a part of the key.
  if (/\?|\|\||&&/.test(whole.replace(RegExp(quoted, 'g'), ''))) return [hole];
  return [terms.map((term) => unquoted(term.trim())).join('')];
}

function note({ markupKeys }: ModuleFacts, start: number, key: string): void {
  if (key) markupKeys.push({ start, key: key.replace(/\0+/g, hole) });
}

/** Counts quoted text as strings, for code that has no syntax tree. */
export function noteQuoted(facts: ModuleFacts, text: string): void {
  // One pass for each quote, since `:title="$t('key')"` has one string inside another.
  for (const string of [/"([^"\n]*)"/g, /'([^'\n]*)'/g, /`([^`]*)`/g, /\(\s*['"]([^'"\n]*)['"]/g]) {
    for (const [, inner = ''] of text.matchAll(string))
      noteString(facts, inner.replace(/\$\{[^{}]*\}/g, hole));
  }
}

/** The translation calls in a part of a file that is not parsed. */
export function noteTemplateCalls(
  facts: ModuleFacts,
  from = 0,
  to: number = facts.text.length,
): void {
  const text = facts.text.slice(from, to);
  const noteAt = (start: number, key: string): void => note(facts, from + start, key);
  for (const { 0: head, index } of text.matchAll(call)) {
    const start = index + head.length;
    for (const key of keysOf(text.slice(start, start + 500))) noteAt(start, key);
  }
  for (const { 0: whole, 1: key = '', index } of text.matchAll(helper))
    noteAt(index + whole.length - key.length, unquoted(key));
  for (const { 0: head, index } of text.matchAll(callback)) noteAt(index + head.length, hole);
  for (const { index } of text.matchAll(pipe)) {
    const before = text.slice(Math.max(0, index - 500), index);
    const [, key = ''] = piped.exec(before) ?? [];
    if (!before.endsWith('|'))
      noteAt(key ? index - before.length + before.lastIndexOf(key) : index, unquoted(key));
  }
}

/** Templates that a script holds as strings, as Angular's and Vue's components may. */
export function noteInlineTemplates(facts: ModuleFacts): void {
  if (!facts.text.includes('template')) return;
  for (const { 0: whole, 1: inner = '', index } of facts.text.matchAll(
    /\btemplate\s*:\s*(`[^`]*`|'[^'\n]*'|"[^"\n]*")/g,
  )) {
    noteQuoted(facts, inner.slice(1, -1));
    noteTemplateCalls(facts, index + whole.length - inner.length + 1, index + whole.length - 1);
  }
}

/** What a file that is not parsed reads from JSON, as far as a default import and its accesses show. */
export function noteJsonReads({ file, text, reads }: ModuleFacts): void {
  const imports = /\bimport\s+(\w+)\s+from\s*['"]([^'"\n]+\.json)['"]/g;
  for (const [, name, from = ''] of text.matchAll(imports)) {
    const whole: Term = { kind: 'import', file, from, name: 'default' };
    const accesses = RegExp(`(?<![\\w$./-])${name}(?=\\??\\.\\w|\\[)((?:\\??\\.\\w+)*)`, 'g');
    for (const { 1: path = '', index } of text.matchAll(accesses)) {
      const names = path.match(/\w+/g) ?? [undefined];
      reads.push({ value: [...names].reduce(member, whole), offset: index });
    }
  }
}

/** `data-i18n="[title]nav.home;nav.label"`, in any file. */
export function noteAttributes(facts: ModuleFacts): void {
  if (!facts.text.includes('data-i18n')) return;
  for (const match of facts.text.matchAll(attribute)) {
    const [whole, isBound, quote, inner = '', isContinued, bare = ''] = match;
    const start = match.index + whole.lastIndexOf(quote ? quote + inner : bare, whole.length - 2);
    // Without quotes it is a key in HTML, and an expression in a script.
    const plain = /^[\w.:[\]-]+$/.test(bare) && /\.html?$/.test(facts.file) ? bare : hole;
    const value = quote ? inner.replace(expression, hole) + (isContinued ? hole : '') : plain;
    for (const each of isBound ? keysOf(inner) : [value]) {
      for (const key of each.split(';'))
        note(facts, Math.max(start, match.index), key.trim().replace(/^\[[^\]]*\]/, ''));
    }
  }
}
