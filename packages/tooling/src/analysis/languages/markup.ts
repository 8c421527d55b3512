// Keys in text that has no syntax tree: templates of other languages, and HTML inside strings.
import { hole, type ModuleFacts } from '../syntax/term.js';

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

/** The translation calls of a file that is not parsed. */
export function noteTemplateCalls(facts: ModuleFacts): void {
  const { text } = facts;
  for (const { 0: head, index } of text.matchAll(call)) {
    const start = index + head.length;
    for (const key of keysOf(text.slice(start, start + 500))) note(facts, start, key);
  }
  for (const { 0: whole, 1: key = '', index } of text.matchAll(helper))
    note(facts, index + whole.length - key.length, unquoted(key));
  for (const { 0: head, index } of text.matchAll(callback)) note(facts, index + head.length, hole);
  for (const { index } of text.matchAll(pipe)) {
    const before = text.slice(Math.max(0, index - 500), index);
    const [, key = ''] = piped.exec(before) ?? [];
    if (!before.endsWith('|'))
      note(facts, key ? index - before.length + before.lastIndexOf(key) : index, unquoted(key));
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
