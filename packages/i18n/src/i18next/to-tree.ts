import type { MessageTree } from '../runtime/compiled.js';
import { setEntry } from '../runtime/tree.js';

/**
 * An instance's texts in the shape of compiled ones, for their names alone. As when compiling, only
 * the source locale keeps what is blank or an empty array.
 */
export function toTree(texts: object, isSource: boolean): MessageTree | undefined {
  const tree: MessageTree = {};
  const isArray = Array.isArray(texts);
  for (const [name, value] of Object.entries(texts)) {
    const isBlank = value === '' || value === null;
    if (name === '$schema' || (isBlank && (isArray || !isSource))) continue;
    const entry = value && typeof value === 'object' ? toTree(value, isSource) : '';
    if (entry !== undefined) setEntry(tree, name, entry);
  }
  if (isArray && (isSource || texts.length > 0)) tree['length'] = texts.length;
  return Object.keys(tree).length > 0 ? tree : undefined;
}
