import {
  addTexts,
  EditRefused,
  type FileEdit,
  fileFor,
  keyOf,
  type NewText,
  todoText,
} from '@keyrail/i18n/node';
import type { Analysis, Catalog } from '../../analysis/analyze.js';
import { libraryOf } from '../../analysis/drafts/calls.js';
import type { Form } from '../../analysis/drafts/forms.js';
import { fullKey, namespaceOf } from '../../analysis/drafts/place.js';
import { isBranching, type KeyUse } from '../../analysis/libraries/key-use.js';
import { hole } from '../../analysis/syntax/term.js';
import { groupsAbove } from '../../analysis/usage/key-index.js';
import { isSentence } from '../../analysis/usage/sentences.js';
import { addTo, memoize } from '../../collections.js';
import { realPath } from '../../workspace/catalogs.js';
import { inWorkspaceEdit } from '../run-edit.js';
import { findMissing, type Missing, type Skipped, textAt } from './missing.js';
import { findIntendedKey, findIntendedNamespace } from './typos.js';

export interface Addition extends NewText {
  catalog: Catalog;
  namespace: string;
  use: KeyUse;
  /** The message's full key. */
  key: string;
  /** Where the text comes from. Of two calls with one key, the earlier kind wins. */
  from: (typeof textSources)[number];
}

const textSources = ['default', 'empty', 'sentence', 'bare', 'computed', 'todo'] as const;

export interface ExtractPlan {
  /** With paths from the workspace's root. */
  edits: (FileEdit & { added: Addition[] })[];
  skipped: Skipped[];
  typos: { use: KeyUse; key: string; intended: string }[];
}

/** The keys that a call tries in vain before it finds its text. Adding one would hide that text. */
const hidingKeys = memoize(({ usage, index }: Catalog): Map<string, string> => {
  const hiding = new Map<string, string>();
  const triedBy = new Map<KeyUse, string[]>();
  for (const { use, tried, found, kind, role } of usage.resolutions) {
    const [shown] = found;
    if (role === 'far' || kind !== 'exact' || use.takes !== 'key') continue;
    if (isBranching(use)) continue;
    if (shown?.isOutOfReach || (shown && !index.messages.has(shown.key))) continue;
    const before = shown ? tried.slice(0, Math.max(0, tried.indexOf(shown))) : tried;
    const keys = [...(triedBy.get(use) ?? []), ...before.map(({ key }) => key)];
    if (shown) for (const key of keys) hiding.set(key, shown.key);
    else if (use.isFallbackList) triedBy.set(use, keys);
  }
  return hiding;
});

/** The names of the groups that lead to a key, and its own. A sentence is one name, dots and all. */
function splitKey({ catalog, key, resolution }: Missing, namespace: string) {
  const { model, index } = catalog;
  const { outer, name, separator } = key;
  const start = keyOf(model, namespace, '').length;
  const path = (outer + name).slice(start);
  const group =
    separator === '.' && groupsAbove(outer + name).find((each) => index.groups.has(each));
  const head = Math.max(start, outer.length, group ? group.length + 1 : 0);
  const tail = (outer + name).slice(head);
  const isWhole = model.syntax.name !== 'icu' || !libraryOf(catalog, resolution.use).mergesFiles;
  // "Loading" is no group of "Loading...", whatever the index makes of the dots.
  const [sentence] = [tail, path.slice(Math.max(0, outer.length - start))].filter(
    (each) => /^[^\s.]/.test(each) || each === name,
  );
  const isText = sentence !== undefined && isSentence(model, sentence);
  if (separator === false) return { levels: [path], sentence: isText ? sentence : undefined };
  const last =
    isText && isWhole ? [sentence] : name.slice(Math.max(0, start - outer.length)).split(separator);
  const groups = path.slice(0, path.length - last.join(separator).length);
  const levels = [...groups.split('.').slice(0, -1), ...last];
  return { levels, sentence: isText ? sentence : undefined };
}

function textFor(
  { catalog, key, draft }: Missing,
  { context, plural, text }: Form,
  sentence: string | undefined,
): Pick<Addition, 'text' | 'from'> {
  const { model } = catalog;
  if (text?.includes(hole)) return { text, from: 'computed' };
  if (text !== undefined) return { text, from: text ? 'default' : 'empty' };
  // Until a context has a text of its own, it shows that of the bare key.
  const bare = context && (textAt(catalog, fullKey(key) + plural) ?? textAt(catalog, fullKey(key)));
  if (bare) return { text: bare, from: 'bare' };
  if (sentence !== undefined && !model.syntax.parse(sentence, model.source).fault)
    return { text: sentence, from: 'sentence' };
  return { text: todoText(model, key.name, draft), from: 'todo' };
}

/** Why a key cannot be added without changing what another one means. */
function obstacleTo({ catalog, key, forms }: Missing, levels: string[]): string | undefined {
  const full = fullKey(key);
  const hidden = hidingKeys(catalog).get(full);
  if (hidden) return `it would hide "${hidden}" from another call`;
  if (levels.some((name) => name === '' || name === '__proto__') || levels[0] === '$schema')
    return 'a locale file cannot hold that name';
  const isCounted = forms.every(({ plural, context }) => plural || context);
  return isCounted && !/\s|\.$/.test(full) && catalog.index.groups.has(full)
    ? 'a group has that name'
    : undefined;
}

function intendedKey(missing: Missing, namespace: string, isText: boolean): string | undefined {
  const { catalog, key, draft, resolution } = missing;
  const { model, index } = catalog;
  const full = fullKey(key);
  if (index.messages.has(full) || index.variants.has(full)) return undefined;
  const path = full.slice(keyOf(model, namespace, '').length);
  const other = findIntendedNamespace(catalog, namespace);
  if (other) return keyOf(model, other, path);
  // A key that repeats its translator's scope.
  const { hasScopes } = libraryOf(catalog, resolution.use);
  if (hasScopes && key.name.startsWith(key.outer) && index.messages.has(key.name)) return key.name;
  const [text] = draft.defaults.values();
  return findIntendedKey(catalog, { key: full, namespace, path, text, isSentence: isText });
}

/** One addition for each text. A placeholder gets the parameters of all its calls. */
function chooseTexts(all: Missing[], plan: ExtractPlan, allowsSimilar: boolean): Addition[] {
  const chosen = new Map<Catalog, Map<string, Addition & { missing: Missing }>>();
  for (const missing of all) {
    const { catalog, resolution, draft } = missing;
    const [{ use }, key] = [resolution, fullKey(missing.key)];
    const namespace = namespaceOf(catalog.model, missing.key) ?? '';
    const { levels, sentence } = splitKey(missing, namespace);
    const reason = obstacleTo(missing, levels);
    const intended =
      !reason && !allowsSimilar && intendedKey(missing, namespace, sentence !== undefined);
    if (reason) plan.skipped.push({ use, key, reason });
    if (intended) plan.typos.push({ use, key, intended });
    if (reason || intended) continue;

    const own = chosen.get(catalog) ?? new Map();
    chosen.set(catalog, own);
    for (const form of missing.forms) {
      const suffix = form.context + form.plural;
      const next = { ...textFor(missing, form, sentence), catalog, namespace, use, key, missing };
      const known = own.get(key + suffix);
      if (known?.from === 'todo' && next.from === 'todo') {
        const { parameters, tags, plural } = known.missing.draft;
        const merged = {
          ...draft,
          parameters: [...new Set([...parameters, ...draft.parameters])],
          tags: [...new Set([...tags, ...draft.tags])],
          plural: plural ?? draft.plural,
        };
        known.missing = { ...known.missing, draft: merged };
        known.text = textFor(known.missing, form, sentence).text;
      } else if (!known || textSources.indexOf(next.from) < textSources.indexOf(known.from)) {
        own.set(key + suffix, { ...next, levels, suffix });
      }
    }
  }
  return [...chosen.values()].flatMap((own) => [...own.values()]);
}

/** `catalogs` are those that may be changed. */
export function planExtract(
  analysis: Analysis,
  catalogs: Catalog[],
  allowsSimilar: boolean,
): ExtractPlan {
  const { workspace } = analysis;
  const plan: ExtractPlan = { edits: [], skipped: [], typos: [] };
  const missing = catalogs.flatMap((catalog) => {
    const isOwn = analysis.catalogs.includes(catalog);
    const isCovered = ({ file }: KeyUse): boolean =>
      isOwn || workspace.selected.includes(workspace.packageOf(file));
    const found = findMissing(analysis, catalog, isCovered);
    plan.skipped.push(...found.skipped);
    return found.missing;
  });

  // Two catalogs may have one file, which then gets one edit.
  const byFile = new Map<string, Addition[]>();
  const pathOf = memoize((file: string) => realPath(workspace, file));
  for (const addition of chooseTexts(missing, plan, allowsSimilar)) {
    const { catalog, namespace, use, key, from } = addition;
    const skip = (reason: string): number => plan.skipped.push({ use, key, reason });
    try {
      const file = catalog.pathOf(fileFor(catalog.model, catalog.model.source, namespace));
      if (!catalogs.includes(catalog)) skip(`it belongs in ${file}, which this run leaves alone`);
      else if (from === 'computed')
        skip('its default is computed. Write it as one string, with {{placeholders}}');
      else addTo(byFile, pathOf(file), addition);
    } catch (error) {
      if (!(error instanceof EditRefused)) throw error;
      skip(`no file can hold the namespace "${namespace}"`);
    }
  }
  for (const additions of byFile.values()) {
    const [first] = additions;
    if (!first) continue;
    const { catalog, namespace } = first;
    const { edit, added, blocked } = addTexts(catalog.model, namespace, additions);
    if (edit) plan.edits.push({ ...inWorkspaceEdit(catalog, edit), added });
    for (const [{ use, key }, reason] of blocked) plan.skipped.push({ use, key, reason });
  }
  return plan;
}
