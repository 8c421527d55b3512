import type { Diagnostic } from '@keyrail/core';
import { dotenvxAdvice, isEncrypted } from '../read/given.js';
import { type Assignment, finding, labelOf } from './model.js';
import { findReferences, type Reference } from './references.js';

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

/** Whether a `${name}` is plainly a reference, and not some characters of a password. */
function isPlainReference(name: string, before: string, after: string): boolean {
  if (!before && !after) return true;
  // No brace can stand in the host or the path of a URL.
  if (/^https?:\/\/[^\s?#]*$/.test(before) && !`${before}${after}`.includes('@')) return true;
  const standsApart = /(^|[/:@,;=\s])$/.test(before) && /^($|[/:@,;?&\s])/.test(after);
  return (
    standsApart && name === name.toUpperCase() && (name.includes('_') || before.includes('://'))
  );
}

function invalid({ file, line, column }: Assignment): Stop {
  const message = 'This value has a ${…} that cannot be expanded.';
  const fix =
    'Write ${NAME}, with :-, -, :+, +, :? or ? after the name if need be, or \\$ for a dollar sign.';
  return new Stop('env-reference-invalid', { file, line, column }, message, fix);
}

function unclosed({ file, line, column }: Assignment): Diagnostic {
  const message = 'This value has a ${ that is not closed, so it stays as text.';
  const fix = 'Close it, or write \\$ for a dollar sign.';
  return finding('env-reference-unclosed', { file, line, column }, message, fix);
}

function encrypted({ file, line, column }: Assignment): Diagnostic {
  const message = 'This value is encrypted with dotenvx.';
  return finding('env-value-encrypted', { file, line, column }, message, `${dotenvxAdvice}.`);
}

export interface Expansion {
  /** The winning value of each variable that the shell does not set, unless it is at fault. */
  values: Map<string, string>;
  /** The names that the expanded values refer to. */
  referenced: Set<string>;
  diagnostics: Diagnostic[];
}

/**
 * `stacks` has each variable's assignments, the winner first. `schema` tells of each declared
 * variable whether it is a secret.
 */
export function expand(
  stacks: ReadonlyMap<string, readonly Assignment[]>,
  shell: ReadonlyMap<string, string>,
  schema: ReadonlyMap<string, { isSecret: boolean }> = new Map(),
): Expansion {
  const done = new Map<Assignment, string | Stop>();
  const referenced = new Set<string>();
  const warnings = new Map<Assignment, Diagnostic>();
  const chain: Assignment[] = [];
  const link = (at: Assignment | undefined) => (at ? labelOf(at, '…') : '…');
  const trail = (last: string) => [...chain.map(link), last].join(' → ');
  let total = 0;

  function cycle(at: Assignment, target: Assignment): Stop {
    const message = `${labelOf(at, 'This variable')} is part of a cycle: ${trail(link(target))}.`;
    return new Stop('env-reference-cycle', at, message);
  }

  function unset(at: Assignment, reference: Reference, text: string): Stop {
    const { name, operator, start, end } = reference;
    const [before, after] = [text.slice(Math.max(0, start - 500), start), text.slice(end)];
    const isOpen =
      !text.includes('\n') && chain.every((each) => schema.get(each.name)?.isSecret === false);
    const isShown =
      schema.has(name) || isOpen || (at.isNameShown && isPlainReference(name, before, after));
    const shown = isShown ? name : '…';
    const state = operator === ':?' ? 'not set or is empty' : 'not set';
    const what = isShown
      ? `${name}, which is ${state}`
      : `a name that is ${state}, and may be part of a secret`;
    const message = `${labelOf(at, 'This variable')} refers to ${what}: ${trail(shown)}.`;
    // The reason that follows a `?` is text of a value, so it is not shown.
    const fix = operator
      ? 'Set it. This line requires it.'
      : `Set it, write \${${shown}:-default}, or write \\$ for a dollar sign.`;
    return new Stop('env-reference-unset', at, message, fix);
  }

  function lookUp(name: string, from: Assignment, depth: number): string | undefined {
    referenced.add(name);
    const stack = stacks.get(name) ?? [];
    // A variable's own name means the value that it overrides, as in `PORT=${PORT:-3000}`.
    const target = stack[stack.indexOf(from) + 1];
    if (shell.has(name) || !target) return shell.get(name);
    if (chain.includes(target)) throw cycle(from, target);
    return resolve(target, depth + 1);
  }

  function evaluate(reference: Reference, text: string, at: Assignment, depth: number): string {
    const { name, operator, argument, isBare } = reference;
    const found = lookUp(name, at, depth);
    // With a colon, an empty value counts as unset.
    const value = operator.startsWith(':') ? found || undefined : found;
    if (operator.endsWith('-')) return value ?? substitute(argument, at, depth + 1);
    if (operator.endsWith('+'))
      return value === undefined ? '' : substitute(argument, at, depth + 1);
    if (value !== undefined) return value;
    if (name === at.name && !operator) throw cycle(at, at);
    if (isBare) return `$${name}`;
    throw unset(at, reference, text);
  }

  function substitute(text: string, at: Assignment, depth: number): string {
    const tooMuch = (what: string) =>
      new Stop('env-expansion-limit', at, `Expanding ${link(chain[0])} ${what}.`);
    if (depth > maxDepth) throw tooMuch(`goes more than ${maxDepth} references deep`);
    let result = '';
    let copied = 0;
    for (const found of findReferences(text)) {
      if (found.kind === 'invalid') throw invalid(at);
      if (found.kind === 'unclosed') {
        warnings.set(at, unclosed(at));
        continue;
      }
      const value = found.kind === 'reference' ? evaluate(found, text, at, depth) : '$';
      result += text.slice(copied, found.start) + value;
      copied = found.end;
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
    if (isEncrypted(winner.value)) warnings.set(winner, encrypted(winner));
  }
  return { values, referenced, diagnostics: [...faults, ...warnings.values()] };
}
