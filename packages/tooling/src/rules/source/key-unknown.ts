import type { Problem, Rule } from '@keyrail/core/internal';
import { keyOf, sourceFiles } from '@keyrail/i18n/node';
import type { Analysis, Catalog } from '../../analysis/analyze.js';
import { isUnderExpectError } from '../../analysis/expect-error.js';
import { libraries } from '../../analysis/libraries/index.js';
import { isInline } from '../../analysis/libraries/key-use.js';
import { splitNamespace } from '../../analysis/libraries/reading.js';
import { hasOtherFormat, withoutOtherFormats } from '../../analysis/other-formats.js';
import { isLikelyTest } from '../../analysis/scan.js';
import { hole, placeOf } from '../../analysis/syntax/term.js';
import { groupsAbove, type KeyIndex } from '../../analysis/usage/key-index.js';
import { declaredKeys, type Resolution } from '../../analysis/usage/resolve.js';
import { hasTextsAsKeys } from '../../analysis/usage/sentences.js';
import { suggestKey } from '../../analysis/usage/suggest.js';
import { isWithin, shownPattern } from '../../analysis/values/patterns.js';
import { pathsFrom } from '../../files/paths.js';
import type { PackageContext } from '../context.js';

type Wording = Pick<Problem, 'message' | 'fix' | 'isWarning'>;

/** Each search reads every key. Beyond this many, the cause is hardly a typing slip. */
const maxSearches = 500;

const wantedKey = ({ use, spelling, tried, isPinned }: Resolution): string =>
  ((isPinned || libraries[use.library].hasScopes) && tried[0]?.key) || spelling.text;

/** What is wrong with a key that leads somewhere, but not to a text. */
function misuse(
  index: KeyIndex,
  { use, found, kind, isPinned, setup, lookup }: Resolution,
): Wording | undefined {
  const [reading] = found;
  if (!reading || kind !== 'exact' || !isPinned || use.takes !== 'key' || lookup.isHint)
    return undefined;
  if (lookup.foundIn.length > 1) return undefined;
  const { key } = reading;
  if (reading.isOutOfReach) {
    const message = `"${key}" is not in the first namespace of useTranslation, and t() searches only that one.`;
    return { message, fix: 'Name its namespace in the call.', isWarning: true };
  }
  const takesObjects =
    use.isOpen ||
    use.passed.has('returnObjects') ||
    use.passed.has('joinArrays') ||
    setup.returnsObjects;
  if (index.messages.has(key) || index.variants.has(key) || takesObjects || use.isFallbackList)
    return undefined;
  return { message: `"${key}" is a group, not a text.`, fix: 'Name one of its keys.' };
}

function absence(index: KeyIndex, resolution: Resolution, maySearch: boolean): Wording {
  const { use, spelling, kind, lookup } = resolution;
  const { text } = spelling;
  const { source } = index.model;
  const key = wantedKey(resolution);
  const noun = use.takes === 'group' ? 'namespace or group' : 'key';
  const message =
    kind === 'pattern'
      ? `No ${noun} in ${source} matches "${shownPattern(key)}".`
      : `There is no ${noun} "${key}" in ${source}.`;
  const isFullKey =
    index.messages.has(text) && !use.joins.some((join) => isWithin(text, join.text));
  const { hasScopes, isGenerated } = libraries[use.library];
  if (hasScopes && isFullKey) {
    const otherwise = isGenerated
      ? 'add its namespace to `join`'
      : 'use a translator that has none';
    return {
      message,
      fix: `"${text}" is a full key. Write it without the scope, or ${otherwise}.`,
    };
  }
  const hint = maySearch && !key.includes(hole) ? suggestKey(index, resolution) : undefined;
  return {
    message,
    fix:
      hint ??
      `Add it to the ${source} files, or correct the ${lookup.isHint ? 'comment' : 'call'}.`,
  };
}

/** Whether readers are sure to see the bare key. `proven` are the files known to use the catalog. */
function isSureToShow(
  analysis: Analysis,
  catalog: Catalog,
  resolution: Resolution,
  proven: Set<string>,
): boolean {
  const { model, support } = catalog;
  const { use, spelling, isPinned, setup, lookup } = resolution;
  const { text, sure } = spelling;
  if (!sure || use.hasDefault || lookup.isHint || use.isProp || use.hasOtherUses) return false;
  if (support.unsupported || isLikelyTest(use.file)) return false;
  // A sentence is shown as it stands, only untranslated.
  const isWord =
    !/[._]\w/.test(text) && (model.syntax.keySeparator === false || hasTextsAsKeys(model));
  if (isWord || /\s/.test(text)) return false;
  const isNamespace = (name = hole): boolean => sourceFiles(model).has(name);
  if (
    !isPinned &&
    !use.traced &&
    !proven.has(use.file) &&
    !isNamespace(splitNamespace(model, text)?.[0])
  )
    return false;
  if (libraries[use.library].isGenerated) return true;
  // The key may be among texts that are not read: those of another format, or that the code adds.
  if (hasOtherFormat(analysis, use.file)) return false;
  return !(
    setup.addsResources &&
    model.prefixed &&
    !groupsAbove(wantedKey(resolution)).some((group) => isNamespace(group))
  );
}

/** The look-ups that are worth judging. */
function* checkable({ model, usage }: Catalog, resolutions: Resolution[]): Generator<Resolution> {
  const unread = model.unread
    .filter(({ locale }) => locale === model.source)
    .map(({ namespace }) => keyOf(model, namespace, ''));
  const served = new Set(
    resolutions.flatMap(({ use, lookup, kind }) =>
      lookup.isFound || kind === 'unresolved' ? use : [],
    ),
  );
  const declared = declaredKeys(usage.resolutions.filter(({ found }) => found.length === 0));
  const asked = new Set(
    resolutions.flatMap(({ use, spelling }) =>
      use.takes === 'question' ? `${use.file} ${spelling.text}` : [],
    ),
  );

  for (const resolution of resolutions) {
    const { use, spelling, kind, found, isPinned, lookup } = resolution;
    const { head, text } = spelling;
    if (kind === 'unresolved' || !text || (found.length === 0 && lookup.isFound)) continue;
    // The compiler checks the keys of `defineCatalog`.
    if (use.origin?.isDefinedInCode) continue;
    // A `keyrail-keys` comment is checked wherever it stands. An old call in a comment is not.
    const isDeclared = lookup.isHint && use.form !== 'comment';
    if (!isDeclared && /^(template|guess|comment)$/.test(use.form)) continue;
    // A test may give a component any text as its key.
    if (use.form === 'argument' && isLikelyTest(use.file)) continue;
    // Code that asks whether a key exists is ready for it not to.
    if (asked.has(`${use.file} ${text}`)) continue;
    // i18next's `keyPrefix` is reported through the calls that use it.
    if (use.takes === 'group' && !libraries[use.library].hasScopes) continue;
    if (unread.some((prefix) => !isPinned || `${wantedKey(resolution)}.`.startsWith(prefix)))
      continue;
    if (found.length === 0 && use.isFallbackList && served.has(use) && !isDeclared) continue;
    // A key with a type is reported where it is written.
    if (head && !isInline(use, head) && declared.has(placeOf(head))) continue;
    yield resolution;
  }
}

export const keyUnknown: Rule<PackageContext> = {
  code: 'key-unknown',
  severity: 'error',
  summary: 'The code names a key that the source locale lacks',
  *check({ analysis, calls, home }) {
    const { scan } = analysis;
    let searches = 0;
    for (const { catalog, resolutions } of calls) {
      const proven = new Set(
        resolutions.flatMap(({ use, lookup }) =>
          lookup.isFound && use.form === 'call' ? use.file : [],
        ),
      );
      for (const resolution of checkable(catalog, withoutOtherFormats(analysis, resolutions))) {
        const { use, spelling, found } = resolution;
        const { head } = spelling;
        const wording =
          found.length > 0
            ? misuse(catalog.index, resolution)
            : absence(catalog.index, resolution, searches++ < maxSearches);
        if (!wording) continue;
        const isOwn = head && isInline(use, head);
        const offset =
          isOwn && !head.levels ? head.start - Number(head.style !== 'child') : use.start;
        if (isUnderExpectError(scan.files.get(use.file)?.text ?? '', offset)) continue;
        const origin = head && !isOwn && scan.locate(head.file, head.start);
        const from = origin
          ? ` The value comes from ${pathsFrom(`/${home.dir}`, '/')(origin.file)}:${origin.line}.`
          : '';
        yield {
          ...wording,
          message: wording.message + from,
          ...scan.locate(use.file, offset),
          key: shownPattern(wantedKey(resolution)),
          isWarning: wording.isWarning || !isSureToShow(analysis, catalog, resolution, proven),
        };
      }
    }
  },
};
