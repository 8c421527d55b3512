import type { Message, MessageTree } from './compiled.js';

export const isMessage = (value: unknown): value is Message =>
  typeof value === 'string' || Array.isArray(value);

export const isGroup = (value: unknown): value is MessageTree =>
  typeof value === 'object' && !isMessage(value);

/** An array message. Its items are under `0`, `1` and so on. */
export const isList = (value: unknown): value is { length: number } =>
  isGroup(value) && typeof value['length'] === 'number';

/** An assignment would lose a key named __proto__. */
export function setEntry<Value>(group: Record<string, Value>, name: string, value: Value): void {
  if (name === '__proto__') Object.defineProperty(group, name, { value, enumerable: true });
  else group[name] = value;
}

/** A copy with only the messages, and the lengths of lists, that are wanted. Nothing if none is. */
export function filterTree(
  tree: MessageTree,
  isWanted: (path: string, kind: 'message' | 'list') => boolean,
  prefix = '',
): MessageTree | undefined {
  let copy: MessageTree | undefined;
  for (const name of Object.keys(tree)) {
    const value = tree[name];
    let kept: MessageTree[string] | undefined;
    if (isGroup(value)) kept = filterTree(value, isWanted, `${prefix}${name}.`);
    else if (isMessage(value)) kept = isWanted(prefix + name, 'message') ? value : undefined;
    else kept = isWanted(prefix.slice(0, -1), 'list') ? value : undefined;
    if (kept === undefined) continue;
    copy ??= {};
    setEntry(copy, name, kept);
  }
  return copy;
}
