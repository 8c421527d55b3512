import { EnvError } from '../read/env-error.js';
import { isPlainObject } from '../schema/plain-object.js';

// The text is JSON in which each array is a call: `[0, ...items]` makes an array, `["Date", 0]` a
// date, and `[]` is undefined. So a value reaches the browser as the type that it has on the server.

function pack(value: unknown, refuse: () => never, depth: number): unknown {
  const inner = (each: unknown) => pack(each, refuse, depth + 1);
  if (depth > 100) return refuse();
  if (value === undefined) return [];
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['Number', `${value}`];
  if (typeof value === 'bigint') return ['BigInt', `${value}`];
  if (Array.isArray(value)) return [0, ...Array.from(value, inner)];
  if (value instanceof Date) return ['Date', inner(value.getTime())];
  if (value instanceof URL) return ['URL', value.href];
  if (value instanceof RegExp) return ['RegExp', value.source, value.flags];
  if (value instanceof Map) return ['Map', inner([...value])];
  if (value instanceof Set) return ['Set', inner([...value])];
  if (!isPlainObject(value)) return refuse();
  return Object.fromEntries(Object.entries(value).map(([key, each]) => [key, inner(each)]));
}

/** One name and its value, as text for `joinEntries`. */
export function packEntry(name: string, value: unknown): string {
  const refuse = (): never => {
    const message = `${name} is public, but its value cannot be sent to a browser. Give plain data, a Date, URL, RegExp, Map, Set or bigint.`;
    throw new EnvError([{ name, code: 'invalid', message }]);
  };
  return JSON.stringify(pack([name, value], refuse, 0));
}

export function joinEntries(entries: readonly string[]): string {
  return `["Map",[${['0', ...entries].join(',')}]]`;
}
