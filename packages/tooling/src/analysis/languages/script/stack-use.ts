// Upper bounds for the native stack that oxc needs to parse a text. It recurses only on a bracket,
// an operator or a keyword, so each of those is given the most that it can cost.
import jsTokens, { type JSXToken, type Token } from 'js-tokens';
import { maxDepth, maxTokens, tooDeep, tooLarge } from '../limits.js';

/** A main thread has 8 MB. */
const budget = 6 * 1024 * 1024;

// Bytes for one level, rounded well up from measurements of oxc 0.163 on Linux x64.
const heavy = 2048;
const light = 512;

const characterCosts = new Uint16Array(128);
for (const character of '([{<?:=!@`') characterCosts[character.charCodeAt(0)] = heavy;
for (const character of '.+-*/%&|^~>') characterCosts[character.charCodeAt(0)] = light;

/** The words that can nest with no punctuation between them. */
const nestingWords = new Set(
  `abstract as asserts async await declare delete do else export extends in infer instanceof keyof
  new readonly satisfies typeof unique void yield`.split(/\s+/),
);
// An escape could hide one of them.
const nestingWordPattern = RegExp(`\\b(?:${[...nestingWords].join('|')})\\b|\\\\u`, 'g');

function punctuationCost(text: string): number {
  let cost = 0;
  for (let index = 0; index < text.length && cost <= budget; index++) {
    const code = text.charCodeAt(index);
    if (code < 128) cost += characterCosts[code] ?? 0;
  }
  return cost;
}

/** The cost if all of a text were code, and nothing in it were ever closed. */
function worstCost(text: string): number {
  const cost = punctuationCost(text);
  return cost > budget ? cost : cost + heavy * (text.match(nestingWordPattern)?.length ?? 0);
}

/** What lies between two brackets, or in a JSX element: items with commas or semicolons between. */
class Group {
  readonly closer: string;
  #item = 0;
  #costliestItem = 0;
  #costliestChild = 0;
  /** What earlier items leave on the stack: the statements before an `else`. */
  #held = 0;
  #openAngles = 0;

  constructor(closer: string) {
    this.closer = closer;
  }

  /** Twice the costliest item, since the head of a statement stays open across its commas. */
  get cost(): number {
    return this.#held + 2 * Math.max(this.#costliestItem, this.#item) + this.#costliestChild;
  }

  add(token: string, cost: number = punctuationCost(token)): void {
    // A comma between type arguments ends nothing.
    if (token === ';' || (token === ',' && this.#openAngles === 0)) {
      this.#costliestItem = Math.max(this.#costliestItem, this.#item);
      this.#item = 0;
      this.#openAngles = 0;
      return;
    }
    if (token === 'else') this.#held += this.#costliestItem + heavy;
    else if (token === '<' || token === '<<') this.#openAngles += token.length;
    else if (token[0] === '>') this.#openAngles = Math.max(0, this.#openAngles - token.length);
    this.#item += cost;
  }

  addChild(child: Group): void {
    this.#costliestChild = Math.max(this.#costliestChild, child.cost + 2 * heavy);
    this.#item += light;
  }
}

const closers: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** Whether only a parser can tell if a regular expression, an element or a comment starts here. */
function isAmbiguous(previous: string, value: string, startsLine: boolean): boolean {
  if (value[0] === '/' || value === '<') return startsLine || previous === '}' || previous === 'of';
  // Old scripts may have `<!--` and `-->` for comments.
  return (previous === '!' && value === '--') || (previous === '--' && value === '>');
}

/** The cost with strings, comments and closing brackets taken into account, or Infinity in doubt. */
function costByTokens(text: string, hasJsx: boolean): number {
  const parents: Group[] = [];
  let group = new Group('');
  let isInDoubt = false;
  let previous = '';
  let startsLine = false;
  let offset = 0;
  let count = 0;

  function open(closer: string): void {
    parents.push(group);
    group = new Group(closer);
    if (parents.length > maxDepth && !isInDoubt) throw tooDeep(offset);
  }

  function close(closer: string): void {
    const parent = group.closer === closer ? parents.pop() : undefined;
    parent?.addChild(group);
    if (parent) group = parent;
    else isInDoubt = true;
  }

  function readPunctuator(value: string, isJsx: boolean): void {
    const closer = closers[value];
    if (closer) open(closer);
    else if (value === ')' || value === ']' || value === '}') close(value);
    else if (!isJsx) group.add(value);
    else if (value === '<') open('/');
    else if (value === '.') group.add(value);
    else if (value === '/') {
      // The `<` of a closing tag opened nothing.
      if (previous === '<') close('/');
      close('/');
    }
  }

  function read(token: Token | JSXToken): void {
    const { type, value } = token;
    switch (type) {
      case 'Punctuator':
        isInDoubt ||= isAmbiguous(previous, value, startsLine);
        readPunctuator(value, false);
        break;
      case 'JSXPunctuator':
        readPunctuator(value, true);
        break;
      case 'IdentifierName':
      case 'JSXIdentifier':
        if (nestingWords.has(value) || value.includes('\\')) group.add(value, heavy);
        break;
      case 'StringLiteral':
      case 'JSXString':
        isInDoubt ||= !token.closed;
        break;
      case 'TemplateHead':
        open('`');
        break;
      case 'TemplateMiddle':
        group.add(',');
        break;
      case 'TemplateTail':
        close('`');
        break;
      case 'NoSubstitutionTemplate':
        group.add('`');
        break;
      // Either can be TypeScript that was misread, as in `a! / b` and `<T>(a)`, so it costs as code.
      case 'RegularExpressionLiteral':
      case 'JSXText':
        group.add('', worstCost(value));
        break;
      case 'Invalid':
      case 'JSXInvalid':
        isInDoubt = true;
        break;
    }
  }

  for (const token of hasJsx ? jsTokens(text, { jsx: true }) : jsTokens(text)) {
    const { type, value } = token;
    offset += value.length;
    if (type === 'WhiteSpace' || type === 'SingleLineComment' || type === 'MultiLineComment')
      continue;
    if (type !== 'LineTerminatorSequence') {
      if (++count > maxTokens) throw tooLarge(maxTokens, 'tokens');
      if (!isInDoubt) read(token);
      previous = value;
    }
    startsLine = type === 'LineTerminatorSequence';
  }
  return isInDoubt || parents.length > 0 ? Infinity : group.cost;
}

/**
 * False means only that a trial must decide. An ordinary file is cleared by a count of its
 * characters, and a long one by its tokens. Throws if these are plainly past a limit.
 */
export function surelyFitsStack(text: string, hasJsx: boolean): boolean {
  if (text.length * heavy <= budget) return true;
  if (text.length <= maxTokens && worstCost(text) <= budget) return true;
  try {
    return costByTokens(text, hasJsx) <= budget;
  } catch (error) {
    // A string with millions of escapes overflows the tokenizer's regular expression.
    if (error instanceof RangeError) return false;
    throw error;
  }
}
