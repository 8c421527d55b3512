import type { Rule } from '@keyrail/core/internal';
import type { KeyUse } from '../../analysis/libraries/key-use.js';
import type { Prose } from '../../analysis/prose/find-prose.js';
import { isLikelyTest, type Scan } from '../../analysis/scan.js';
import { hole } from '../../analysis/syntax/term.js';
import { addTo } from '../../collections.js';
import { mayHoldSecret } from '../../env/secrets.js';
import type { Package } from '../../workspace/packages.js';
import type { Source } from '../../workspace/sources.js';
import type { Workspace } from '../../workspace/workspace.js';
import type { PackageContext } from '../context.js';
import { createNameTest } from './proper-names.js';

const code = 'text-untranslated';
const maxQuoted = 60;

/** Stories, and pages that do their job by showing components to the app's developers. */
const showcases = [
  /\.story\.|(^|\/)__(stories|fixtures)__\//,
  /\b(ui|components?|design)[-_]?(playground|lab|showcase|gallery|sandbox|demo)s?\b/i,
  /\b(kitchen[-_]?sink|style[-_]?guide|storybook)\b/i,
];

const isStory = (file: string): boolean => showcases.some((each) => each.test(file));

/** The package whose config turns the rule on for a file, if any does. Its own has the first word. */
export function proseCheckerOf(
  { selected }: Workspace,
  { file, isChecked, packages }: Source,
): Package | undefined {
  const home = packages.find((each) => each.config.rules?.[code] && selected.includes(each));
  if (!home || home.config.rules?.[code] === 'off') return undefined;
  return isChecked && !isLikelyTest(file) && !isStory(file) ? home : undefined;
}

/**
 * Gives a test for what the analysis has followed to a translator: a prop that its component hands
 * to `t`, or the children of a `<Trans>` under any name.
 */
function createKeyTest({ uses }: Scan): (file: string, prose: Prose) => boolean {
  const heads = uses.keys.flatMap(({ keys }) => keys.flatMap(({ head }) => head ?? []));
  const places = new Set(heads.map(({ file, start }) => `${file}:${start}`));
  const elements = new Map<string, KeyUse[]>();
  for (const use of uses.keys)
    if (use.renders === 'trans' && use.form === 'call') addTo(elements, use.file, use);
  return (file, { offset, attribute }) =>
    places.has(`${file}:${offset}`) ||
    (!attribute &&
      (elements.get(file) ?? []).some(({ start, end }) => start <= offset && offset < end));
}

function describe({ text, attribute }: Prose): string {
  const place = attribute ? ` in \`${attribute}\`` : '';
  if (mayHoldSecret(text) || text.split(' ').some(mayHoldSecret))
    return `A text${place} is not translated.`;
  const characters = [...text.replaceAll(hole, '{…}')];
  const start = characters.slice(0, maxQuoted).join('');
  return `The text "${characters.length > maxQuoted ? `${start.trimEnd()}…` : start}"${place} is not translated.`;
}

export const textUntranslated: Rule<PackageContext> = {
  code,
  severity: 'warning',
  isOptIn: true,
  summary: 'A text in markup is not translated',
  *check({ analysis, home }) {
    const { scan, workspace } = analysis;
    const files = [...scan.files.values()].filter(
      (source) => source.prose.length > 0 && proseCheckerOf(workspace, source) === home,
    );
    if (files.length === 0) return;
    const isKey = createKeyTest(scan);
    const isName = createNameTest(workspace, analysis.catalogsUsedBy(home));
    for (const { file, prose } of files)
      for (const each of prose) {
        if (isKey(file, each) || isName(each)) continue;
        yield {
          message: describe(each),
          fix: 'Move it to the catalog and show it with `t()`. If it is the same in every language, give its element `translate="no"`.',
          ...scan.locate(file, each.offset),
        };
      }
  },
};
