// The calls that ask a catalog for a text, each with what it says about that text.
import { byCodeUnit } from '@keyrail/core/internal';
import { memoize } from '../../collections.js';
import type { Package } from '../../workspace/packages.js';
import type { Analysis, Catalog } from '../analyze.js';
import { isUnderExpectError } from '../expect-error.js';
import type { Draft } from '../libraries/draft.js';
import { majorOf } from '../libraries/i18next/version.js';
import { libraries } from '../libraries/index.js';
import type { KeyUse } from '../libraries/key-use.js';
import type { Library } from '../libraries/library.js';
import { withoutOtherFormats } from '../other-formats.js';
import { isTestFile } from '../scan.js';
import { hole } from '../syntax/term.js';
import { type Resolution, resolveRequests } from '../usage/resolve.js';

export interface DraftedCall {
  resolution: Resolution;
  draft: Draft;
}

/** A hint that is all of its comment. With more around it, it is code that was commented out. */
const bareHint =
  /^[\w$.]*t\(\s*(['"`])(?:(?!\1)[^\\])*\1\s*(?:,\s*(['"`])(?:\\.|(?!\2)[^\\])*\2\s*)?\)[;,]?\s*(?:\*\/\}?|-->)?\s*$/;

function isBareHint(text: string, offset: number): boolean {
  const before = text.slice(text.lastIndexOf('\n', offset) + 1, offset);
  const [line = ''] = text.slice(offset, offset + 2000).split('\n', 1);
  return /(?:^|\/\/|\/?\*|<!--)\s*$/.test(before) && bareHint.test(line);
}

/** Whether readers are meant to see the key's text, as far as the place of the call tells. */
function isMeant({ scan }: Analysis, { use, lookup }: Resolution): boolean {
  const source = scan.files.get(use.file);
  if (!source?.isChecked || isTestFile(use.file) || use.takes !== 'key') return false;
  // Its texts are in the code, and no locale file is read for it.
  if (use.origin?.isDefinedInCode) return false;
  if (use.form === 'comment') return isBareHint(source.text, use.start);
  if (use.form !== 'call' && use.form !== 'argument' && use.form !== 'type') return lookup.isHint;
  return !isUnderExpectError(source.text, use.start);
}

/** A `t` of unknown origin is taken to be of the library that reads the catalog. */
export function libraryOf({ support }: Catalog, { library }: KeyUse): Library {
  const isNextIntl = support.hasNextIntl && support.i18nextUsers.length === 0;
  return libraries[library === 'unknown' && isNextIntl ? 'next-intl' : library];
}

const versionsOf = memoize((home: Package) => memoize((name: string) => majorOf(home, name)));

/**
 * A catalog's own calls with a key that is known in full, in the order of the source. Also the
 * elements whose children spell a key but for a computed part, if nothing in the catalog fits them.
 */
export function draftCalls(
  analysis: Analysis,
  catalog: Catalog,
  isWanted: (resolution: Resolution) => boolean,
): DraftedCall[] {
  const { model, index, usage } = catalog;
  const { evaluate } = analysis.scan;
  const own = usage.resolutions.filter(({ role }) => role === 'first');
  const calls = withoutOtherFormats(analysis, own).flatMap((resolution): DraftedCall[] => {
    if (!isWanted(resolution) || !isMeant(analysis, resolution)) return [];
    const { use, setup, lookup, spelling } = resolution;
    const majorOf = versionsOf(analysis.workspace.packageOf(use.file));
    const draft = libraryOf(catalog, use).draft({ model, setup, evaluate, majorOf }, use);
    const text = lookup.isHint ? spelling.text : (draft.key ?? spelling.text);
    if (!text || text.includes(hole)) {
      const hasWords = /\p{L}/u.test(draft.key ?? '');
      return hasWords && !lookup.isFound ? [{ resolution, draft }] : [];
    }
    if (text === spelling.text) return [{ resolution, draft }];
    // The analysis knows the key of an element's children only as a pattern.
    const isElsewhere = lookup.foundIn.some((each) => each !== index);
    const exact = { ...lookup, spelling: { text, sure: true }, isFound: isElsewhere };
    return resolveRequests(index, [{ ...resolution, lookup: exact }]).map((each) => ({
      resolution: each,
      draft,
    }));
  });
  return calls.sort(
    ({ resolution: { use: a } }, { resolution: { use: b } }) =>
      byCodeUnit(a.file, b.file) || a.start - b.start,
  );
}
