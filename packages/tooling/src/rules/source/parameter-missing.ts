import type { Rule } from '@keyrail/core/internal';
import { nearest } from '@keyrail/core/internal';
import { keyOf, listed, missingValues } from '@keyrail/i18n/node';
import type { Catalog } from '../../analysis/analyze.js';
import { isUnderExpectError } from '../../analysis/expect-error.js';
import { isInline, type KeyUse } from '../../analysis/libraries/key-use.js';
import { isLikelyTest, type Scan } from '../../analysis/scan.js';
import type { Resolution } from '../../analysis/usage/resolve.js';
import { memoize } from '../../collections.js';
import type { PackageContext } from '../context.js';

/** With these options, a call fills placeholders in a way of its own, or leaves them. */
const ownInterpolation = ['skipInterpolation', 'interpolation', 'missingInterpolationHandler'];

/** `t('hello').replace('{{name}}', name)` fills the placeholder itself. */
const replacesAfterwards = /^\)?\s*\??\.\s*(replace|replaceAll|split)\s*\(/;

const setsDefaultsLater = memoize((scan: Scan): boolean =>
  [...scan.files.values()].some(({ text }) => /\.defaultVariables\b/.test(text)),
);

function hasKnownParameters({ model, support }: Catalog): boolean {
  const isForeign = support.unsupported || support.hasIcuPlugin || model.syntax.name !== 'i18next';
  return !isForeign && model.options.parameters !== 'loose';
}

/** Whether it is a call of i18next's, all of whose options can be seen. */
function isPlainCall({ support }: Catalog, use: KeyUse, source: string): boolean {
  const mayBeI18next = use.library === 'unknown' && support.i18nextUsers.length > 0;
  if (use.library !== 'i18next' && !mayBeI18next) return false;
  if (use.takes !== 'key' || (use.form !== 'call' && use.form !== 'argument')) return false;
  if (use.isOpen || ownInterpolation.some((name) => use.passed.has(name))) return false;
  return (
    !replacesAfterwards.test(source.slice(use.end, use.end + 200)) &&
    !isUnderExpectError(source, use.start)
  );
}

/** What the call lacks whichever of its readings is the true one. */
function lackedValues({ model, index, context }: Catalog, resolution: Resolution): string[] {
  const { use, found, possible, setup } = resolution;
  const passed = new Set([...use.passed, ...setup.defaultVariables]);
  // Old versions do not take `_one` and `_other` for plural forms.
  if (context.code.hasLegacyPlurals) passed.add('count');
  const [first = [], ...others] = [...found.map(({ key }) => key), ...possible].map((key) => {
    const message = index.messages.get(key);
    if (!message) return [];
    const form = message.forms.find((each) => keyOf(model, message.file.namespace, each) === key);
    return missingValues(model, message, (message.kind === 'text' && form) || message.path, passed);
  });
  return first.filter((name) => others.every((each) => each.includes(name)));
}

/** Whether this very text is shown, and nothing unseen could fill it. */
function isSure(scan: Scan, { use, spelling, isPinned, setup, lookup }: Resolution): boolean {
  const isOwnKey = spelling.sure && spelling.head !== undefined && isInline(use, spelling.head);
  if (!isOwnKey || !isPinned || lookup.foundIn.length > 1 || use.form !== 'call') return false;
  if (use.isFallbackList && use.keys[0] !== spelling) return false;
  const mayBeFilled =
    setup.mayFillValues ||
    use.hasSharedOptions ||
    use.passed.has('postProcess') ||
    setsDefaultsLater(scan);
  return !mayBeFilled && !isLikelyTest(use.file);
}

function fixFor({ passed, renders }: KeyUse, missing: string[]): string {
  for (const name of missing) {
    const slip = nearest(name, [...passed]);
    if (slip) return `It passes "${slip}". Did you mean "${name}"?`;
  }
  const pronoun = missing.length > 1 ? 'them' : 'it';
  return `Pass ${pronoun} in ${renders === 'trans' ? '`values`' : 'the options'}.`;
}

export const parameterMissing: Rule<PackageContext> = {
  code: 'parameter-missing',
  severity: 'error',
  summary: 'An i18next call lacks a value that its text needs',
  *check({ analysis: { scan }, calls }) {
    for (const { catalog, resolutions } of calls) {
      for (const resolution of hasKnownParameters(catalog) ? resolutions : []) {
        const { use, kind, found, lookup } = resolution;
        const [reading] = found;
        if (kind !== 'exact' || !reading || lookup.isHint || reading.isOutOfReach) continue;
        if (!isPlainCall(catalog, use, scan.files.get(use.file)?.text ?? '')) continue;
        const missing = lackedValues(catalog, resolution);
        if (missing.length === 0) continue;
        const names = listed(missing.map((name) => `"${name}"`));
        yield {
          message: `"${reading.key}" needs ${names}, which this call does not pass.`,
          fix: fixFor(use, missing),
          ...scan.locate(use.file, use.start),
          key: reading.key,
          isWarning: !isSure(scan, resolution),
        };
      }
    }
  },
};
