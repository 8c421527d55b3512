const compact = new WeakMap<object, string>();

/** A file's data as JSON, with no space and no needless escape. */
export function jsonOf(data: object): string {
  const json = compact.get(data) ?? JSON.stringify(data);
  compact.set(data, json);
  return json;
}
