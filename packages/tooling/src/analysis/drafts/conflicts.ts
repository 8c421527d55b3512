import type { Problem } from '@keyrail/core/internal';
import { addTo } from '../../collections.js';
import type { Analysis, Catalog } from '../analyze.js';
import type { KeyUse } from '../libraries/key-use.js';
import { isLikelyTest } from '../scan.js';
import { hole } from '../syntax/term.js';
import type { Resolution } from '../usage/resolve.js';
import { draftCalls } from './calls.js';
import { formsOf } from './forms.js';
import { fullKey, placeKey } from './place.js';

interface Default {
  use: KeyUse;
  key: string;
  text: string;
}

/** A call whose default is not that of the first call with its key. */
export interface Conflict extends Default {
  first: Default;
}

function keysOf(catalog: Catalog, resolution: Resolution): string[] {
  const { found, lookup } = resolution;
  if (found.length > 0) return found.length === 1 ? found.map(({ key }) => key) : [];
  const keys = lookup.isFound ? [] : placeKey(catalog, resolution);
  return typeof keys === 'string' ? [] : keys.map(fullKey);
}

/** The default of `t(open ? 'a' : 'b', '…')` belongs to no key in particular. */
const hasOwnDefault = ({ use, lookup }: Resolution): boolean =>
  (use.hasDefault || use.renders === 'trans') &&
  use.keys.length === 1 &&
  (!lookup.isHint || use.form === 'comment') &&
  !isLikelyTest(use.file);

/** Tells the calls that share a key or a form of it with another call. Few do. */
function createIsShared({ model: { syntax }, usage }: Catalog): (call: Resolution) => boolean {
  const before = (text: string, separator: string): string => text.split(separator, 1)[0] ?? '';
  const stemOf = (key: string): string =>
    before(before(key, syntax.pluralSeparator), syntax.contextSeparator);
  const counts = new Map<string, number>();
  for (const { found, tried } of usage.resolutions) {
    for (const { key } of found.length > 0 ? found : tried)
      counts.set(stemOf(key), (counts.get(stemOf(key)) ?? 0) + 1);
  }
  return ({ kind, found: [first] }) =>
    kind !== 'exact' || !first || counts.get(stemOf(first.key)) !== 1;
}

export function findConflicts(analysis: Analysis, catalog: Catalog): Conflict[] {
  const isShared = createIsShared(catalog);
  const mayConflict = (each: Resolution): boolean => isShared(each) && hasOwnDefault(each);
  const byForm = new Map<string, Default[]>();
  for (const { resolution, draft } of draftCalls(analysis, catalog, mayConflict)) {
    if (draft.key?.includes(hole)) continue;
    for (const key of keysOf(catalog, resolution)) {
      for (const { context, plural, text } of formsOf(catalog, draft))
        if (text && !text.includes(hole))
          addTo(byForm, key + context + plural, { use: resolution.use, key, text });
    }
  }
  const conflicts = new Map<KeyUse, Conflict>();
  for (const [first, ...others] of byForm.values()) {
    for (const other of others)
      if (first && other.text !== first.text && !conflicts.has(other.use))
        conflicts.set(other.use, { ...other, first });
  }
  return [...conflicts.values()];
}

/** `shown` gives a path as the reader should see it. */
export function describeConflict(
  { scan }: Analysis,
  { use, key, text, first }: Conflict,
  shown: (file: string) => string,
): Problem {
  const { file, line } = scan.locate(first.use.file, first.use.start);
  return {
    message: `"${key}" has the default "${text}" here, and "${first.text}" in ${shown(file)}:${line}.`,
    fix: 'A key has one text. Make the two the same, or give this call a key of its own.',
    ...scan.locate(use.file, use.start),
    key,
  };
}
