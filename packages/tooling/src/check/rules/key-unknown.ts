import { keyOf, sourceFiles } from '@keyrail/i18n/node';
import { isTestFile, type Scan } from '../../scan/scan.js';
import { hole } from '../../scan/term.js';
import { isInline, type KeyUse } from '../../scan/uses.js';
import { groupsAbove, isWithin, type KeyIndex } from '../keys/key-index.js';
import { shownPattern } from '../keys/patterns.js';
import type { Resolution } from '../keys/resolve.js';
import { suggestKey } from '../keys/suggest.js';
import type { SourceRule } from './rule.js';

/** Each search reads every key. Beyond this many, the cause is hardly a typing slip. */
const maxSearches = 500;

/** What is wrong with a key that leads somewhere, but not to a text. */
function misuse(
  index: KeyIndex,
  scan: Scan,
  { use, found: [reading], kind, isPinned }: Resolution,
): { message: string; fix: string; mild: boolean } | undefined {
  if (!reading || kind !== 'exact' || !isPinned || use.takes !== 'key') return undefined;
  if (reading.isOutOfReach) {
    const message = `"${reading.key}" is not in the first namespace of useTranslation, and t() searches only that one.`;
    return { message, fix: 'Name its namespace in the call.', mild: true };
  }
  const takesObjects =
    use.isOpen ||
    use.passed.has('returnObjects') ||
    use.passed.has('joinArrays') ||
    scan.setup.returnsObjects;
  if (
    index.messages.has(reading.key) ||
    index.variants.has(reading.key) ||
    takesObjects ||
    use.isFallbackList
  )
    return undefined;
  return {
    message: `"${reading.key}" is a group, not a text.`,
    fix: 'Name one of its keys.',
    mild: false,
  };
}

const isSilenced = (text: string, offset: number): boolean => {
  const start = text.lastIndexOf('\n', text.lastIndexOf('\n', offset) - 1);
  return text.slice(start + 1, offset).includes('@ts-expect-error');
};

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
    const served = new Set<KeyUse>(
      resolutions
        .filter(({ found, kind }) => found.length > 0 || kind === 'unresolved')
        .map(({ use }) => use),
    );
    // A `t` of unknown origin has proved to be a translator once one of its keys exists.
    const proven = new Set(
      resolutions.filter(({ found }) => found.length > 0).map(({ use }) => use.file),
    );
    let searches = 0;

    for (const resolution of resolutions) {
      const { use, spelling, kind, found, tried, isPinned } = resolution;
      if (kind === 'unresolved' || use.takes === 'question' || !spelling.text) continue;
      // i18next's `keyPrefix` is reported through the calls that use it.
      if (use.takes === 'group' && use.library !== 'keyrail') continue;
      const wanted = tried[0]?.key ?? spelling.text;
      if (unread.some((prefix) => !isPinned || `${wanted}.`.startsWith(prefix))) continue;
      const { head } = spelling;
      const offset =
        head && isInline(use, head) && !head.levels
          ? head.start - Number(head.style !== 'child')
          : use.start;
      const key = shownPattern(isPinned || use.library === 'keyrail' ? wanted : spelling.text);
      const wrong = misuse(index, scan, resolution);
      if (
        (found.length > 0 && !wrong) ||
        (!wrong && served.has(use) && (use.isFallbackList || spelling.head === undefined))
      )
        continue;
      if (isSilenced(scan.files.get(use.file)?.text ?? '', offset)) continue;

      const isForeign =
        model.prefixed && !groupsAbove(wanted).some((group) => sourceFiles(model).has(group));
      const mild =
        !spelling.sure ||
        use.hasDefault ||
        isTestFile(use.file) ||
        // A sentence is shown as it stands, only untranslated.
        /\s/.test(spelling.text) ||
        (model.syntax.keySeparator === false && !/[._]\w/.test(spelling.text)) ||
        (!isPinned && !proven.has(use.file) && (use.library === 'loose' || !use.traced)) ||
        (isForeign && scan.uses.addsResources);
      const place = { ...scan.locate(use.file, offset), key };
      if (wrong) {
        yield { ...wrong, ...place, mild: mild || wrong.mild };
        continue;
      }
      const isUnjoined =
        use.library === 'keyrail' &&
        index.messages.has(spelling.text) &&
        !use.joins.some(({ text }) => isWithin(spelling.text, text));
      const hint = isUnjoined
        ? `"${spelling.text}" is outside this translator's scope. Add its namespace to \`join\`, or drop the scope from the key.`
        : !wanted.includes(hole) && searches++ < maxSearches
          ? suggestKey(index, resolution)
          : undefined;
      const noun = use.takes === 'group' ? 'namespace or group' : 'key';
      yield {
        message:
          kind === 'pattern'
            ? `No ${noun} in ${model.source} matches "${key}".`
            : `There is no ${noun} "${key}" in ${model.source}.`,
        fix: hint ?? `Add it to the ${model.source} files, or correct the call.`,
        ...place,
        mild,
      };
    }
  },
};
