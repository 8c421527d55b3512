import type { Diagnostic } from '@keyrail/core';
import { type Assignment, finding } from './model.js';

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

export interface Expansion {
  /** The winning value of each variable that the shell does not set, unless it is at fault. */
  values: Map<string, string>;
  /** The names that the expanded values refer to. */
  referenced: Set<string>;
  diagnostics: Diagnostic[];
}

/** `stacks` has each variable's assignments, the winner first. */
export function expand(
  stacks: ReadonlyMap<string, readonly Assignment[]>,
  shell: ReadonlyMap<string, string>,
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
        const message = `${at.name} refers to ${braced}, which is not set: ${trail(braced)}.`;
        const fix = `Set it, write \${${braced}:-default}, or write \\$ for a dollar sign.`;
        throw new Stop('env-reference-unset', at, message, fix);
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
