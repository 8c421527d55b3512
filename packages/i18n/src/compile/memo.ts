const results = new WeakMap<object, Map<string, { inputs: unknown[]; value: unknown }>>();

/**
 * Computes a value again only when an input has changed, so that a watcher redoes only what a save
 * touches. It is kept under `name` for as long as `owner` lives.
 */
export function memo<Value>(
  owner: object,
  name: string,
  inputs: unknown[],
  compute: () => Value,
): Value {
  const known = results.get(owner) ?? new Map();
  results.set(owner, known);
  const last: { inputs: unknown[]; value: Value } | undefined = known.get(name);
  const isSame = (input: unknown, index: number): boolean => input === last?.inputs[index];
  if (last?.inputs.length === inputs.length && inputs.every(isSame)) return last.value;
  const value = compute();
  known.set(name, { inputs, value });
  return value;
}
