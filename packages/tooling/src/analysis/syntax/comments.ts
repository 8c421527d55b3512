import { type CallSite, type ModuleFacts, noteString } from './facts.js';
import type { Scope } from './scope.js';
import { hole, member, type Term, text, unknown } from './term.js';

export interface Comment {
  value: string;
  start: number;
}

/** Extractors have taught people to name dynamic keys in comments: `// t('status.paid')`. */
const hint = /(?<![\w$])(?:([\w$]+)\.)?(\$?t)\(\s*(['"`])(.*?)\3\s*(\))?/g;

/** The rest of a hint such as `// t('status.paid', 'Paid')`. */
const defaultText = /^,\s*(['"`])((?:\\['"`\\]|(?!\1|\$\{)[^\\\n])*)\1\s*\)/;

export const hasHint = ({ value }: Comment): boolean => /\bt\(/.test(value);

/** Notes each hint as a call of the translator that its name has in `scope`. */
export function noteHints(facts: ModuleFacts, { value, start }: Comment, scope: Scope): void {
  for (const match of value.matchAll(hint)) {
    const { 0: whole, 1: object, 2: name = '', 4: key = '', 5: end, index } = match;
    const callee = object ? member(scope.lookUp(object), name) : scope.lookUp(name);
    // Options that are not read may name another namespace.
    const args: Term[] = [text(key.replace(/\$\{[^{}]*\}/g, hole)), ...(end ? [] : [unknown])];
    const given = end ? undefined : defaultText.exec(value.slice(index + whole.length))?.[2];
    if (given !== undefined) args.splice(1, 0, text(given.replace(/\\(.)/g, '$1')));
    const at = start + index + 2;
    const site: CallSite = { callee, name, args, form: 'comment', head: at, start: at, end: at };
    facts.calls.push(site);
  }
  for (const [, , other = ''] of value.replace(hint, '').matchAll(/(['"`])(.*?)\1/g))
    noteString(facts, other);
}
