export const masked = '[secret]';

/** Makes `console.log` and `JSON.stringify` show `view()` in the place of the object. */
export function printAs<Target extends object>(target: Target, view: () => unknown): Target {
  for (const key of ['toJSON', Symbol.for('nodejs.util.inspect.custom')]) {
    if (!Object.hasOwn(target, key)) Object.defineProperty(target, key, { value: view });
  }
  return target;
}

/** Very short secrets would be found in any text. */
export function holdsSecret(text: string, secrets: readonly string[]): boolean {
  return secrets.some((secret) => text === secret || (secret.length >= 4 && text.includes(secret)));
}

/**
 * Whether a value has taken in the assignment of this variable, through a quote left open
 * or a missing line break. The variable is then unset, so no search for its value would find it.
 */
export function swallows(text: string, name: string): boolean {
  return new RegExp(`${name.replace(/\W/g, '\\$&')}(\\s*=|:\\s)`).test(text);
}
