// This file also runs in browsers, for texts that come at run time.
import type { FormatStep } from '../runtime/compiled.js';

/** The option that `currency(EUR)` and `relativetime(week)` leave unnamed. */
const unnamedOptions = new Map([
  ['currency', 'currency'],
  ['relativetime', 'range'],
]);

function parseOptionValue(written: string): unknown {
  const text = written.trim().replace(/^'+|'+$/g, '');
  if (text === 'true' || text === 'false') return text === 'true';
  return Number.isNaN(Number(text)) ? text : Number.parseInt(text, 10);
}

export function parseStep(written: string): FormatStep {
  const [head = '', rest] = written.split('(');
  const name = head.trim().toLowerCase();
  if (rest === undefined) return [name];
  const body = rest.slice(0, -1);
  const unnamed = unnamedOptions.get(name);
  if (unnamed && !body.includes(':')) return [name, { [unnamed]: body.trim() }];
  const options = body
    .split(';')
    .filter(Boolean)
    .map((option) => {
      const [key = '', ...value] = option.split(':');
      return [key.trim(), parseOptionValue(value.join(':'))];
    });
  return [name, Object.fromEntries(options)];
}

/** The formats of a chain such as `number(minimumFractionDigits: 2), uppercase`, as written. */
export function splitFormats(chain: string, separator = ','): string[] {
  const steps: string[] = [];
  for (const piece of chain.split(separator)) {
    const last = steps.at(-1);
    const isInBrackets = last?.includes('(') && !last.includes(')');
    if (isInBrackets) steps[steps.length - 1] = last + separator + piece;
    else steps.push(piece);
  }
  return steps;
}

/** Reads a chain of formats, as i18next does. */
export const parseFormats = (chain: string, separator?: string): FormatStep[] =>
  splitFormats(chain, separator).map(parseStep);
