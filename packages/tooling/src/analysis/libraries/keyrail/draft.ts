// What Keyrail's calls say about a new message. They have no default text.
import { isWithin } from '../../values/patterns.js';
import type { Spelling } from '../../values/spellings.js';
import { readOptions } from '../../values/value.js';
import {
  contextsOf,
  type Draft,
  type DraftContext,
  draftFromValues,
  type NewKey,
  type PlaceContext,
  pluralOf,
  scopesOf,
} from '../draft.js';
import type { KeyUse } from '../key-use.js';

export function draft({ model, evaluate }: DraftContext, use: KeyUse): Draft {
  const plain = draftFromValues(evaluate, use);
  if (model.syntax.name === 'icu') return plain;
  const { properties } = readOptions(evaluate, use.given?.options);
  const contexts = contextsOf(evaluate, use, properties.get('context'));
  // The types take a suffix for a context only beside the bare key, or if the config lists it.
  const needsBare = contexts.some((each) => !model.options.contexts?.includes(each));
  return {
    ...plain,
    parameters: plain.parameters.filter((name) => name !== 'context' && name !== 'ordinal'),
    plural: pluralOf(evaluate, properties.get('count'), properties.get('ordinal')),
    contexts: needsBare ? [...new Set(['', ...contexts])] : contexts,
  };
}

export function newKeys(_: PlaceContext, use: KeyUse, { text: name }: Spelling): NewKey[] | string {
  if (use.joins.some(({ text }) => isWithin(name, text)))
    return [{ outer: '', name, separator: '.' }];
  if (use.joins.length > 0 && use.prefixes.length === 0)
    return 'it is outside the groups that its translator joins';
  return scopesOf(use).map((outer) => ({ outer, name, separator: '.' }));
}
