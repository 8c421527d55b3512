/** The reverse of `pack.ts`. Flags stand under their name with a `?` in front. */
export function unpack(text: string): Map<string, unknown> {
  return JSON.parse(text, (_, value) => {
    if (!Array.isArray(value)) return value;
    const [type, ...args] = value;
    if (!type) return type === 0 ? args : undefined;
    const make = Reflect.get(globalThis, type);
    return type === 'BigInt' || type === 'Number' ? make(...args) : new make(...args);
  });
}
