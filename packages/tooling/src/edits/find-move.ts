import {
  allLinks,
  EditRefused,
  type Message,
  type Move,
  planMove,
  resolveLink,
} from '@keyrail/i18n/node';
import { baseKey, keyOfMessage } from '../analysis/usage/key-index.js';
import type { Resolution } from '../analysis/usage/resolve.js';
import { nearestKey } from '../analysis/usage/suggest.js';
import type { KeyUsage } from '../analysis/usage/usage.js';
import { fullKeys } from './full-keys.js';

/** `user_name` cannot be told from a context of `user` in the catalog, so the code decides. */
export function findMove(
  { index, resolutions, mentions }: KeyUsage,
  from: string,
  to: string,
): Move {
  const { model } = index;
  const callsOf = (key: string): Resolution[] =>
    resolutions.filter(
      ({ kind, found }) => kind === 'exact' && found.some((each) => each.key === key),
    );
  const isLinked = (variant: Message): boolean =>
    allLinks(model).some((link) =>
      resolveLink(model, link, model.source)?.some(
        ({ file, path }) => file === variant.file && path === variant.path,
      ),
    );
  const standsAlone = (variant: Message, base: string): boolean =>
    !callsOf(base).some(({ use }) => use.passed.has('context')) &&
    (callsOf(keyOfMessage(model, variant)).length > 0 ||
      mentions.isInSources(variant.file.namespace, variant.path) ||
      isLinked(variant));
  try {
    return planMove(model, ...fullKeys(index, from, to), standsAlone);
  } catch (error) {
    if (!(error instanceof EditRefused) || error.cause !== 'unknown') throw error;
    const meant = nearestKey(from, [...index.messages.keys(), ...index.groups]);
    throw meant
      ? new EditRefused(`${error.message} Did you mean "${baseKey(index, meant)}"?`)
      : error;
  }
}
