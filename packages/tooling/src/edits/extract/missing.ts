// The texts that the code asks for and the source locale lacks.
import { keyOf, sourceFiles } from '@keyrail/i18n/node';
import type { Analysis, Catalog } from '../../analysis/analyze.js';
import { type DraftedCall, draftCalls, libraryOf } from '../../analysis/drafts/calls.js';
import { type Form, formsOf } from '../../analysis/drafts/forms.js';
import { fullKey, namespaceOf, placeKey } from '../../analysis/drafts/place.js';
import type { NewKey } from '../../analysis/libraries/draft.js';
import { isBranching, isInline, type KeyUse } from '../../analysis/libraries/key-use.js';
import { dotted } from '../../analysis/libraries/reading.js';
import { isLikelyTest, isSilenced } from '../../analysis/scan.js';
import { hole } from '../../analysis/syntax/term.js';
import { groupsAbove } from '../../analysis/usage/key-index.js';
import type { Resolution } from '../../analysis/usage/resolve.js';
import { hasTextsAsKeys, isSentence } from '../../analysis/usage/sentences.js';

/** A key of which a call needs some forms. */
export interface Missing extends DraftedCall {
  catalog: Catalog;
  key: NewKey;
  forms: Form[];
}

/** A key that is missing and stays so. */
export interface Skipped {
  use: KeyUse;
  key: string;
  /** What follows "since". */
  reason: string;
}

/** The source locale's text under a full key. */
export function textAt({ index, model }: Catalog, key: string): string | undefined {
  const message = index.messages.get(key);
  if (!message) return undefined;
  const { file, forms } = message;
  // The index also has a flat key such as "a/b" under "a.b".
  const path = forms.find((each) =>
    [each, dotted(model, each)].some((name) => keyOf(model, file.namespace, name) === key),
  );
  return path === undefined ? undefined : file.texts.get(path);
}

function lackedForms(catalog: Catalog, { draft, resolution }: DraftedCall, key: string): Form[] {
  const { messages, variants } = catalog.index;
  const hasText = (name: string): boolean => textAt(catalog, name) !== undefined;
  const forms = formsOf(catalog, draft);
  const { use } = resolution;
  // A context or options that cannot be seen may select any of the key's variants.
  const mayVary = use.isOpen || (use.passed.has('context') && draft.contexts.length === 1);
  return forms.filter(({ context, plural, isRare }) => {
    const stem = key + context;
    if (messages.get(stem)?.kind === 'list' || hasText(stem) || hasText(stem + plural))
      return false;
    if (!context && mayVary && variants.has(key) && !(plural && messages.has(key))) return false;
    if (!plural) return !messages.has(stem);
    return !isRare || !forms.some((other) => hasText(stem + other.plural));
  });
}

/**
 * Whether a call on a `TFunction<'shop'>` has its key only outside that namespace. With a default,
 * adding the key there changes no text, even if the type is wrong.
 */
const isOutsideItsType = ({ model }: Catalog, { use, tried, found }: Resolution): boolean =>
  !use.traced &&
  use.hasDefault &&
  use.namespaces.length > 0 &&
  use.namespaces.flat().every(({ text }) => sourceFiles(model).has(text)) &&
  !found.some(({ key }) => tried.some((each) => each.key === key));

/** Whether a call may lack a text although its key leads somewhere. */
const mayLack = ({ index }: Catalog, { found, use }: Resolution): boolean =>
  use.renders === 'trans' ||
  use.passed.has('count') ||
  use.passed.has('context') ||
  !found.some(({ key }) => index.messages.has(key)) ||
  isBranching(use);

/** Whether the string may be no key: an item of a table, or a prop that has other uses too. */
function isDoubtful(catalog: Catalog, { use, spelling, lookup }: Resolution): boolean {
  if (libraryOf(catalog, use).hasScopes || lookup.isHint || use.hasDefault) return false;
  const isWritten = spelling.sure || (spelling.head && isInline(use, spelling.head));
  if (isWritten && !use.isProp && !use.hasOtherUses) return false;
  if (/^[\w-]+([.:][\w-]+)+$/.test(spelling.text) || hasTextsAsKeys(catalog.model)) return false;
  // A sentence among keys is one too, and reads the same once it is added.
  const isAmongKeys = catalog.usage.resolutions.some(
    (each) => each.use === use && each.lookup.isFound,
  );
  return !(isAmongKeys && isSentence(catalog.model, spelling.text));
}

/** The catalog that has the key's namespace or scope, where the call's first one has not. */
function findOwner(
  analysis: Analysis,
  first: Catalog,
  resolution: Resolution,
  keys: NewKey[],
): [Catalog, NewKey[]] {
  const hasTop = ({ index }: Catalog, key: NewKey): boolean =>
    index.groups.has(key.namespace ?? groupsAbove(fullKey(key)).at(-1) ?? '');
  const isBound = keys.length === 0 || keys.some((key) => key.outer || first.model.prefixed);
  if (!isBound || keys.some((key) => hasTop(first, key))) return [first, keys];
  const { use } = resolution;
  if (libraryOf(first, use).isGenerated || use.library === 'unknown') return [first, keys];
  const route = analysis.routes.get(analysis.workspace.packageOf(use.file));
  for (const location of [...(route?.near ?? []), ...(route?.far ?? [])]) {
    const other = analysis.catalogAt(location);
    const own = other && other !== first ? placeKey(other, resolution) : [];
    if (other && typeof own !== 'string' && own.some((key) => key.outer && hasTop(other, key)))
      return [other, own];
  }
  return [first, keys];
}

/** Where a call's texts are or belong, or else why that cannot be told. */
function locate(
  analysis: Analysis,
  catalog: Catalog,
  resolution: Resolution,
): [Catalog, NewKey[]] | string {
  const { found, lookup, use, isPinned } = resolution;
  if (found.length === 0 ? lookup.isFound : lookup.foundIn.length > 1) return [catalog, []];
  const keys = placeKey(catalog, resolution);
  if (found.length === 0) {
    const [owner, own] = findOwner(analysis, catalog, resolution, Array.isArray(keys) ? keys : []);
    return own.length > 0 || Array.isArray(keys) ? [owner, own] : keys;
  }
  if (typeof keys === 'string') return [catalog, []];
  if (!isBranching(use) && isOutsideItsType(catalog, resolution)) return [catalog, keys];
  const isOwn = keys.some((key) => found.some((each) => each.key === fullKey(key)));
  return [catalog, isOwn && (isPinned || !isBranching(use)) ? keys : []];
}

export function findMissing(
  analysis: Analysis,
  catalog: Catalog,
  isCovered: (use: KeyUse) => boolean,
): { missing: Missing[]; skipped: Skipped[] } {
  const { resolutions } = catalog.usage;
  // Code that asks whether a key exists is ready for it not to.
  const asked = new Set(
    resolutions.flatMap(({ use, spelling }) =>
      use.takes === 'question' ? `${use.file} ${spelling.text}` : [],
    ),
  );
  const served = new Set(
    resolutions.flatMap(({ use, lookup, kind }) =>
      use.isFallbackList && lookup.isFound && kind === 'exact' ? use : [],
    ),
  );
  function isWanted(resolution: Resolution): boolean {
    const { use, spelling, lookup } = resolution;
    if (!mayLack(catalog, resolution) && !isOutsideItsType(catalog, resolution)) return false;
    if (!isCovered(use)) return false;
    // The last key of an array is the one that has to exist, and it hides none of the others.
    if (use.isFallbackList && !lookup.isHint && (served.has(use) || use.keys.at(-1) !== spelling))
      return false;
    return (
      !isSilenced(analysis.scan, use, 'key-unknown') && !asked.has(`${use.file} ${spelling.text}`)
    );
  }

  const missing: Missing[] = [];
  const skipped: Skipped[] = [];
  for (const call of draftCalls(analysis, catalog, isWanted)) {
    const { resolution, draft } = call;
    const { use, spelling, found, setup } = resolution;
    const skip = (key: string, reason: string): number => skipped.push({ use, key, reason });
    if (draft.key?.includes(hole) && !resolution.lookup.isHint) {
      skip(
        draft.key.replaceAll(hole, '{…}'),
        'a computed child is part of its key. Write that child as {{ name }}',
      );
      continue;
    }
    const mayTakeObject = draft.takesObject || use.isOpen || setup.returnsObjects;
    if (found.some(({ key }) => mayTakeObject && catalog.index.groups.has(key))) continue;
    const place = locate(analysis, catalog, resolution);
    if (typeof place === 'string') {
      skip(spelling.text, place);
      continue;
    }
    const [owner, keys] = place;
    for (const key of keys) {
      const forms = lackedForms(owner, call, fullKey(key));
      if (forms.length === 0) continue;
      const namespace = namespaceOf(owner.model, key);
      const isNew = namespace === undefined || !sourceFiles(owner.model).has(namespace);
      if (isLikelyTest(use.file)) skip(fullKey(key), 'the call seems to be in a test');
      else if (draft.takesObject)
        skip(fullKey(key), 'the call takes a list or a group, not a text');
      else if (isDoubtful(catalog, resolution))
        skip(fullKey(key), 'the string may not be meant as a key');
      else if (isNew && !/^[\w@-]+([./][\w@-]+)*$/.test(namespace ?? ''))
        skip(fullKey(key), 'it does not begin with the name of a namespace');
      else missing.push({ ...call, catalog: owner, key, forms });
    }
  }
  return { missing, skipped };
}
