import type { Diagnostic } from '@keyrail/core';
import { type Assignment, finding } from './model.js';
import { mayBeSecretName } from './secret-names.js';

const maxDepth = 200;
const maxLength = 1 << 20;
const maxTotal = 16 << 20;

/** Ends the expansion of the value at fault, and of each value that needs it. */
class Stop {
  readonly diagnostic: Diagnostic;
  constructor(...args: Parameters<typeof finding>) {
    this.diagnostic = finding(...args);
  }
}

/** For the offset of each `{`, the offset of the `}` that closes it. */
function matchBraces(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else pairs.set(open.pop() ?? -1, index);
  }
  return pairs;
}

/** The text before a password in a URL or a connection string. */
const beforePassword =
  /(:\/\/[^/@\s]*:(?!\d*\/)[^@\s]*|(password|pwd|secret|key|token)=[^;&\s]*)$/i;

/** Whether a `${name}` in a secret is plainly a reference, and not some characters of the secret. */
function isPlainReference(name: string, before: string, after: string): boolean {
  if (!before && !after) return true;
  const standsApart = /(^|[/:@,;=\s])$/.test(before) && /^($|[/:@,;?&\s])/.test(after);
  return (
    standsApart && name === name.toUpperCase() && (name.includes('_') || before.includes('://'))
  );
}

export interface Expansion {
  /** The winning value of each variable that the shell does not set, unless it is at fault. */
  values: Map<string, string>;
  /** The names that the expanded values refer to. */
  referenced: Set<string>;
  diagnostics: Diagnostic[];
}

/** `stacks` has each variable's assignments, the winner first. `secrets` are the declared ones. */
export function expand(
  stacks: ReadonlyMap<string, readonly Assignment[]>,
  shell: ReadonlyMap<string, string>,
  secrets: ReadonlySet<string> = new Set(),
): Expansion {
  const done = new Map<Assignment, string | Stop>();
  const referenced = new Set<string>();
  const chain: Assignment[] = [];
  const trail = (...more: string[]) => [...chain.map(({ name }) => name), ...more].join(' → ');
  let total = 0;

  function cycle(at: Assignment, name: string): Stop {
    const message = `${at.name} is part of a cycle: ${trail(name)}.`;
    return new Stop('env-reference-cycle', at, message);
  }

  function unset(at: Assignment, name: string, before: string, after: string): Stop {
    const isInSecret =
      chain.some((each) => secrets.has(each.name) || mayBeSecretName(each.name)) ||
      beforePassword.test(before);
    const isShown = !isInSecret || isPlainReference(name, before, after);
    const shown = isShown ? name : '…';
    const what = isShown
      ? `${name}, which is not set`
      : 'a name that is not set, and may be part of a secret';
    const message = `${at.name} refers to ${what}: ${trail(shown)}.`;
    const fix = `Set it, write \${${shown}:-default}, or write \\$ for a dollar sign.`;
    return new Stop('env-reference-unset', at, message, fix);
  }

  function lookUp(name: string, from: Assignment, depth: number): string | undefined {
    referenced.add(name);
    const stack = stacks.get(name) ?? [];
    // A variable's own name means the value that it overrides, as in `PORT=${PORT:-3000}`.
    const target = stack[stack.indexOf(from) + 1];
    if (shell.has(name) || !target) return shell.get(name);
    if (chain.includes(target)) throw cycle(from, name);
    return resolve(target, depth + 1);
  }

  function substitute(text: string, at: Assignment, depth: number): string {
    const tooMuch = (what: string) =>
      new Stop('env-expansion-limit', at, `Expanding ${chain[0]?.name} ${what}.`);
    if (depth > maxDepth) throw tooMuch(`goes more than ${maxDepth} references deep`);
    const token = /\\\$|\$([a-z_]\w*)|\$\{([a-z_][\w.]*)(\}|:-)/gi;
    let braces: Map<number, number> | undefined;
    let result = '';
    let copied = 0;
    for (let match = token.exec(text); match; match = token.exec(text)) {
      const [written, bare, braced, after] = match;
      const name = bare ?? braced;
      let value: string | undefined;
      if (name === undefined) value = '$';
      else if (after === ':-') {
        braces ??= matchBraces(text);
        const close = braces.get(match.index + 1);
        if (close === undefined) continue;
        const fallback = text.slice(token.lastIndex, close);
        value = lookUp(name, at, depth) || substitute(fallback, at, depth + 1);
        token.lastIndex = close + 1;
      } else value = lookUp(name, at, depth);
      if (value === undefined && name === at.name) throw cycle(at, name);
      if (value === undefined && braced) {
        const before = text.slice(Math.max(0, match.index - 500), match.index);
        throw unset(at, braced, before, text.slice(token.lastIndex));
      }
      result += text.slice(copied, match.index) + (value ?? written);
      copied = token.lastIndex;
      if (result.length > maxLength) throw tooMuch('gives more than 1 MiB');
    }
    total += result.length;
    if (result && total > maxTotal) throw tooMuch('takes all values together past 16 MiB');
    return result + text.slice(copied);
  }

  function attempt(at: Assignment, depth: number): string | Stop {
    chain.push(at);
    try {
      return at.isLiteral ? at.value : substitute(at.value, at, depth);
    } catch (error) {
      if (error instanceof Stop) return error;
      throw error;
    } finally {
      chain.pop();
    }
  }

  function resolve(at: Assignment, depth: number): string {
    const outcome = done.get(at) ?? attempt(at, depth);
    done.set(at, outcome);
    if (outcome instanceof Stop) throw outcome;
    return outcome;
  }

  const values = new Map<string, string>();
  const faults = new Set<Diagnostic>();
  for (const [name, [winner]] of stacks) {
    if (!winner || shell.has(name)) continue;
    const outcome = done.get(winner) ?? attempt(winner, 0);
    done.set(winner, outcome);
    if (outcome instanceof Stop) faults.add(outcome.diagnostic);
    else values.set(name, outcome);
  }
  return { values, referenced, diagnostics: [...faults] };
}
