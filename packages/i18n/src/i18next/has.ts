import { parseReferenceOptions } from '../message/reference-options.js';
import { type Address, maxReferenceDepth } from '../message/targets.js';
import { allNodes, type Inline, type MessageNode } from '../message/tree.js';
import type { SyntaxOptions } from '../options.js';
import { locateReference } from '../runtime/features/references.js';
import type { Form, Params } from '../runtime/source.js';

/** The source locale's text for an address and a form, with the namespace that it was found in. */
type FindText = (address: Address, form: Form) => { text: string; namespace: string } | undefined;

/** The arguments of an ICU message, as far as `t.has` needs them. Its parser is too large to ship. */
export function findIcuArguments(text: string): MessageNode[] {
  const unquoted = text.replace(/''|'[{}<>](?:''|[^'])*'?/g, '');
  return Array.from(unquoted.matchAll(/\{\s*([^\s{},]*)/g), ([written, name = '']) => ({
    type: 'value',
    text: written,
    name,
    format: '',
    raw: false,
  }));
}

/** Tells whether the source locale has a key that needs no parameters. */
export function createHas(
  findText: FindText,
  parse: (text: string) => MessageNode[],
  syntax: SyntaxOptions,
): (address: Address) => boolean {
  /** `seen` has what was checked before, which ends a cycle. */
  function isWhole(addresses: Address[], given: Params, depth: number, seen: Set<string>): boolean {
    const id = JSON.stringify([addresses[0], given]);
    if (seen.has(id) || depth > maxReferenceDepth) return true;
    seen.add(id);
    const { count, context, ordinal } = given;
    const form = { count: typeof count === 'number' ? count : undefined, context, ordinal };
    const found = addresses.map((address) => findText(address, form)).find(Boolean);
    if (!found) return false;

    const values = { ...syntax.interpolation?.defaultVariables, ...given };
    const isFilled = (part: Inline): boolean =>
      typeof part === 'string' || Object.hasOwn(values, part.name.split('.')[0] ?? '');
    const fill = (parts: Inline[]): string =>
      parts.map((part) => (typeof part === 'string' ? part : values[part.name])).join('');

    return allNodes(parse(found.text)).every((node) => {
      if (node.type === 'value') return isFilled(node);
      if (node.type !== 'reference') return true;
      if (![...node.target, ...node.options].every(isFilled)) return false;
      const options = parseReferenceOptions(fill(node.options));
      const targets = locateReference(fill(node.target), found.namespace, options, syntax);
      return isWhole(targets, { ...given, ...options }, depth + 1, seen);
    });
  }

  return (address) => {
    const bare = findText(address, {});
    // A bare key beside plural forms is a plural.
    if (bare?.namespace !== address[0] || findText(address, { count: 2 })?.text !== bare.text)
      return false;
    return isWhole([address], {}, 0, new Set());
  };
}
