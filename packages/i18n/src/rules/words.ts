export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** `a, b and c`, or beyond `limit` items `a, b and 5 more`. */
export function listed(items: readonly (string | number)[], limit = 6): string {
  const rest = items.length - limit;
  const shown = rest > 0 ? [...items.slice(0, limit), `${rest.toLocaleString('en')} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : shown.join('');
}

/** The first few keys, quoted, and how many more there are. */
export const sample = (keys: string[]): string =>
  listed(
    keys.map((key, index) => (index < 3 ? `"${key}"` : '')),
    3,
  );
