// What next-intl's calls say about a new message. They have no default text.
import { sourceFiles } from '@keyrail/i18n/node';
import type { Spelling } from '../../values/spellings.js';
import {
  type Draft,
  type DraftContext,
  draftFromValues,
  type NewKey,
  type PlaceContext,
  scopesOf,
} from '../draft.js';
import type { KeyUse } from '../key-use.js';

export const draft = ({ evaluate }: DraftContext, use: KeyUse): Draft =>
  draftFromValues(evaluate, use);

/** What the full key has before a message's own path. An app may spread several files into one object. */
function baseOf({ model, groups, basesInUse }: PlaceContext, path: string): string | undefined {
  if (!model.prefixed) return '';
  const [top] = path.split('.');
  const files = Array.from(sourceFiles(model).keys(), (name) => `${name}.`);
  const owners = ['', ...files].filter((base) => groups.has(base + top));
  const known = owners.filter((base) => basesInUse.has(base));
  const [only, other] = [known, owners, [...basesInUse]].find(({ length }) => length > 0) ?? [];
  return other === undefined ? only : undefined;
}

export function newKeys(
  context: PlaceContext,
  use: KeyUse,
  { text: name }: Spelling,
): NewKey[] | string {
  const keys: NewKey[] = [];
  for (const scope of scopesOf(use)) {
    const base = baseOf(context, scope + name);
    if (base === undefined) return 'it could go into any of several files. Add its group to one';
    keys.push({ outer: base + scope, name, separator: '.' });
  }
  return keys;
}
