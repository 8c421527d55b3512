import { type CatalogModel, keyOf, sourceFiles } from '@keyrail/i18n/node';
import { isTestFile, type Scan } from '../../analysis/scan.js';
import { hole, placeOf } from '../../analysis/syntax/term.js';
import { groupsAbove, isWithin, type KeyIndex } from '../../analysis/usage/key-index.js';
import { shownPattern } from '../../analysis/usage/patterns.js';
import { splitNamespace } from '../../analysis/usage/readings.js';
import { declaredKeys, type Resolution } from '../../analysis/usage/resolve.js';
import { suggestKey } from '../../analysis/usage/suggest.js';
import { isInline } from '../../analysis/uses.js';
import type { SourceFault, SourceRule } from './rule.js';

type Problem = Pick<SourceFault, 'message' | 'fix' | 'mild'>;

/** Each search reads every key. Beyond this many, the cause is hardly a typing slip. */
const maxSearches = 500;

const wantedKey = ({ use, spelling, tried, isPinned }: Resolution): string =>
  ((isPinned || use.library === 'keyrail') && tried[0]?.key) || spelling.text;

/** What is wrong with a key that leads somewhere, but not to a text. */
function misuse(
  index: KeyIndex,
  scan: Scan,
  { use, found: [reading], kind, isPinned }: Resolution,
): Problem | undefined {
  if (!reading || kind !== 'exact' || !isPinned || use.takes !== 'key') return undefined;
  const { key } = reading;
  if (reading.isOutOfReach) {
    const message = `"${key}" is not in the first namespace of useTranslation, and t() searches only that one.`;
    return { message, fix: 'Name its namespace in the call.', mild: true };
  }
  const takesObjects =
    use.isOpen ||
    use.passed.has('returnObjects') ||
    use.passed.has('joinArrays') ||
    scan.setup.returnsObjects;
  if (index.messages.has(key) || index.variants.has(key) || takesObjects || use.isFallbackList)
    return undefined;
  return { message: `"${key}" is a group, not a text.`, fix: 'Name one of its keys.' };
}

function absence(index: KeyIndex, resolution: Resolution, maySearch: boolean): Problem {
  const {
    use,
    spelling: { text },
    kind,
  } = resolution;
  const { source } = index.model;
  const key = wantedKey(resolution);
  const noun = use.takes === 'group' ? 'namespace or group' : 'key';
  const message =
    kind === 'pattern'
      ? `No ${noun} in ${source} matches "${shownPattern(key)}".`
      : `There is no ${noun} "${key}" in ${source}.`;
  if (
    use.library === 'keyrail' &&
    index.messages.has(text) &&
    !use.joins.some((join) => isWithin(text, join.text))
  ) {
    return {
      message,
      fix: `"${text}" is a full key. Write it without the scope, or add its namespace to \`join\`.`,
    };
  }
  const hint = maySearch && !key.includes(hole) ? suggestKey(index, resolution) : undefined;
  return { message, fix: hint ?? `Add it to the ${source} files, or correct the call.` };
}

/** Whether users may well see nothing broken. `proven` are the files known to use the catalog. */
function isMild(
  model: CatalogModel,
  scan: Scan,
  resolution: Resolution,
  proven: Set<string>,
): boolean {
  const {
    use,
    spelling: { text, sure },
    isPinned,
  } = resolution;
  const isNamespace = (name = hole): boolean => sourceFiles(model).has(name);
  // A sentence is shown as it stands, only untranslated.
  const isSentence =
    /\s/.test(text) || (model.syntax.keySeparator === false && !/[._]\w/.test(text));
  const isTranslator =
    isPinned || use.traced || proven.has(use.file) || isNamespace(splitNamespace(model, text)?.[0]);
  const mayBeAdded =
    scan.uses.addsResources &&
    model.prefixed &&
    !groupsAbove(wantedKey(resolution)).some((group) => isNamespace(group));
  return (
    !sure || use.hasDefault || isTestFile(use.file) || isSentence || !isTranslator || mayBeAdded
  );
}

function isSilenced(text: string, offset: number): boolean {
  const start = text.lastIndexOf('\n', text.lastIndexOf('\n', offset) - 1);
  return text.slice(start + 1, offset).includes('@ts-expect-error');
}

export const keyUnknown: SourceRule = {
  code: 'key-unknown',
  severity: 'error',
  summary: 'The code names a key that the source locale lacks',
  *check({ scan, usage }) {
    if (!usage) return;
    const { index, resolutions } = usage;
    const { model } = index;
    const unread = model.unread
      .filter(({ locale }) => locale === model.source)
      .map(({ namespace }) => keyOf(model, namespace, ''));
    const served = new Set(
      resolutions
        .filter(({ found, kind }) => found.length > 0 || kind === 'unresolved')
        .map(({ use }) => use),
    );
    const proven = new Set(
      resolutions
        .filter(({ use, found }) => found.length > 0 && !use.isMarkup)
        .map(({ use }) => use.file),
    );
    const declared = declaredKeys(resolutions.filter(({ found }) => found.length === 0));
    const asked = new Set(
      resolutions
        .filter(({ use }) => use.takes === 'question')
        .map(({ use, spelling }) => `${use.file} ${spelling.text}`),
    );
    let searches = 0;

    for (const resolution of resolutions) {
      const {
        use,
        spelling: { head, text },
        kind,
        found,
        isPinned,
      } = resolution;
      // Code that asks whether a key exists is ready for it not to.
      if (kind === 'unresolved' || use.isMarkup || asked.has(`${use.file} ${text}`) || !text)
        continue;
      // i18next's `keyPrefix` is reported through the calls that use it.
      if (use.takes === 'group' && use.library !== 'keyrail') continue;
      const key = wantedKey(resolution);
      if (unread.some((prefix) => !isPinned || `${key}.`.startsWith(prefix))) continue;
      if (found.length === 0 && use.isFallbackList && served.has(use)) continue;
      // A key with a type is reported where it is written.
      const isOwn = head && isInline(use, head);
      if (head && !isOwn && declared.has(placeOf(head))) continue;

      const problem =
        found.length > 0
          ? misuse(index, scan, resolution)
          : absence(index, resolution, searches++ < maxSearches);
      const offset =
        isOwn && !head.levels ? head.start - Number(head.style !== 'child') : use.start;
      if (!problem || isSilenced(scan.files.get(use.file)?.text ?? '', offset)) continue;
      const mild = problem.mild || isMild(model, scan, resolution, proven);
      yield { ...problem, ...scan.locate(use.file, offset), key: shownPattern(key), mild };
    }
  },
};
