import type { Message, Part } from './runtime/compiled.js';
import { findPath } from './runtime/find-path.js';
import { untyped } from './runtime/forward.js';
import { formOf } from './runtime/lookup.js';
import type { Params } from './runtime/source.js';
import type { Catalog } from './types/catalog.js';
import type { Translate } from './types/translator.js';

function namesInPart(part: Part): string[] {
  if (typeof part === 'string') return [];
  if (Array.isArray(part)) return [part[0]];
  if (part.type === 'format') return [part.value[0]];
  if (part.type === 'tag') return namesIn(part.children);
  if (part.type === 'reference') return [part.key, part.options].flatMap(namesIn);
  return [
    part.name,
    ...(part.type === 'choice' ? Object.values(part.branches).flatMap(namesIn) : []),
  ];
}

/** The parameters that a message names. */
const namesIn = (message: Message = ''): string[] =>
  typeof message === 'string' ? [] : message.flatMap(namesInPart);

const isGiven = (value: unknown): boolean => value !== undefined;

/**
 * Translates a key that is known only at run time, such as an API's error code. Returns `undefined`
 * if the translator has no such text, or if `values` lacks a value that the text shows.
 *
 * Keep the translator's scope narrow: `keyrail check` and `prune` treat every key in it as used.
 *
 * @example
 * tryTranslate(t, error.code, error.values) ?? t('unknown');
 */
export function tryTranslate<C extends Catalog, Own extends string, Joined>(
  t: Translate<C, Own, Joined>,
  key: string | null | undefined,
  values?: object | null,
): string | undefined {
  if (!key) return undefined;
  const { locate, messages, setup } = untyped(t)['~internals'];
  const params: Params = { ...values };
  const found = locate(`${key}`)
    .map((address) => messages.find(address, formOf(params)))
    .find(Boolean);
  const known = { ...setup.source.syntax.interpolation?.defaultVariables, ...params };
  const isComplete = namesIn(found?.message).every((name) =>
    isGiven(findPath(known, name, isGiven, Boolean)),
  );
  return found && isComplete ? untyped(t)(key, params) : undefined;
}
