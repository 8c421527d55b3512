import { parseReferenceOptions } from '../../message/reference-options.js';
import { type Address, maxReferenceDepth, referenceTargets } from '../../message/targets.js';
import type { SyntaxOptions } from '../../options.js';
import type { ReferencePart } from '../compiled.js';
import { addValue, renderCall, toText } from '../render.js';
import type { Feature, Output, Params, Resolved } from '../source.js';
import { applyFormats } from './formats.js';

/** How many references one call follows. A catalog can make their number exponential. */
const maxReferences = 1000;

/** No quote can end the JSON string that the value stands in. */
const encodeJson = (value: unknown): string => JSON.stringify(`${value ?? ''}`).slice(1, -1);

/** Where a reference in a message of `namespace` may point, best first. */
export function locateReference(
  key: string,
  namespace: string,
  options: Params,
  syntax: SyntaxOptions,
): Address[] {
  const namespaces = [options['ns'] ?? namespace].flat().map(String);
  return namespaces.flatMap((each) => referenceTargets(key, each, syntax));
}

const isSame = (a: Resolved, b: Resolved): boolean =>
  a.path === b.path && a.namespace === b.namespace && a.locale === b.locale;

/** Renders `$t(key)`. A cycle ends at the repeat. */
export const reference: Feature<ReferencePart> = (part, call, output) => {
  const { context } = call;
  const { namespace } = call.resolved;
  const key = toText(part.key, call);
  const options = parseReferenceOptions(toText(part.options ?? '', call, encodeJson));
  const params = part.options ? { ...call.params, ...options } : call.params;
  const locate = (): Address[] => locateReference(key, namespace, options, context.source.syntax);

  const callers = [...(call.callers ?? []), call];
  const [outermost = call] = callers;
  const referenceOptions = part.options
    ? { ...call.referenceOptions, ...options }
    : call.referenceOptions;

  function follow(resolved: Resolved, into: Output): void {
    // As in i18next, the outermost message may show twice, unless its own reference points back.
    const earlier = callers.length === 2 ? callers : callers.slice(1);
    const isRepeat = resolved.locale && earlier.some((each) => isSame(each.resolved, resolved));
    if (isRepeat || callers.length > maxReferenceDepth) return;
    outermost.followed = (outermost.followed ?? 0) + 1;
    if (outermost.followed > maxReferences) return;
    renderCall({ context, resolved, params, callers, referenceOptions }, into);
  }

  // A format takes a whole text.
  const target: Output = part.formats ? { text: '', encode: output.encode } : output;
  const separator = options['joinArrays'];
  const items = typeof separator === 'string' && context.lookup.list(locate(), params);
  if (items) {
    for (const [index, item] of items.entries()) {
      // The options may hold a user's text.
      if (index > 0) addValue(target, separator, typeof part.options === 'string');
      follow(item, target);
    }
  } else {
    const id = `${options['ns'] ?? namespace}\0${key}`;
    follow(context.lookup.message(id, params, locate), target);
  }
  if (part.formats) output.text += applyFormats(target.text.trim(), part.formats, key, call);
};
