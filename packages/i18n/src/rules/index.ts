import { keyOf } from '../catalog/model.js';
import { positionOf } from '../catalog/positions.js';
import { findClashes } from '../generate/generate.js';
import type { RuleContext } from './context.js';
import { formatMismatch } from './format-mismatch.js';
import { formatUnknown } from './format-unknown.js';
import { keyCollision } from './key-collision.js';
import { keyDuplicate } from './key-duplicate.js';
import { keyUnreachable } from './key-unreachable.js';
import { placeholderMalformed } from './placeholder-malformed.js';
import { placeholderMissing } from './placeholder-missing.js';
import { placeholderUnknown } from './placeholder-unknown.js';
import { pluralExtra } from './plural-extra.js';
import { pluralLegacy } from './plural-legacy.js';
import { pluralMissing } from './plural-missing.js';
import { referenceBroken } from './reference-broken.js';
import { referenceCycle } from './reference-cycle.js';
import type { CatalogRule, Fault, Finding, RuleInfo } from './rule.js';
import { shapeMismatch } from './shape-mismatch.js';
import { tagMismatch } from './tag-mismatch.js';
import { translationEmpty } from './translation-empty.js';
import { translationMissing } from './translation-missing.js';
import { translationObsolete } from './translation-obsolete.js';

const rules: CatalogRule[] = [
  keyDuplicate,
  keyCollision,
  keyUnreachable,
  shapeMismatch,
  placeholderMalformed,
  placeholderUnknown,
  placeholderMissing,
  formatUnknown,
  formatMismatch,
  tagMismatch,
  pluralMissing,
  pluralExtra,
  pluralLegacy,
  referenceBroken,
  referenceCycle,
  translationMissing,
  translationEmpty,
  translationObsolete,
];

/** What is reported while the files are read. */
const readerRules: RuleInfo[] = [
  { code: 'json-invalid', severity: 'error', summary: 'A locale file is not a JSON object' },
  { code: 'file-encoding', severity: 'error', summary: 'A locale file is not UTF-8 or UTF-16' },
  { code: 'file-limit', severity: 'error', summary: 'A locale file is too large or too deep' },
  {
    code: 'locale-invalid',
    severity: 'warning',
    summary: 'A locale is not named by a language tag',
  },
  { code: 'locale-duplicate', severity: 'error', summary: 'Two names stand for one locale' },
  { code: 'key-ambiguous', severity: 'error', summary: 'A key reads as one of another namespace' },
];

export const catalogRules: RuleInfo[] = [...readerRules, ...rules];

function toFinding({ model, alignments }: RuleContext, rule: RuleInfo, fault: Fault): Finding {
  const { file, path, mild, message, fix, keys } = fault;
  const { line = 1, column = 1 } = fault.line ? fault : (positionOf(file, path) ?? {});
  const messagePath = alignments.get(file)?.sources.get(path)?.path ?? path;
  return {
    code: rule.code,
    severity: mild ? 'warning' : rule.severity,
    message,
    fix,
    file: file.file,
    line,
    column,
    locale: fault.locale ?? file.locale,
    key: fault.key ?? keyOf(model, file.namespace, messagePath),
    ...(keys && { keys }),
  };
}

/** Runs the rules that `isOn` accepts. */
export function checkCatalog(context: RuleContext, isOn: (code: string) => boolean): Finding[] {
  return [
    ...findClashes(context.model),
    ...rules
      .filter(({ code }) => isOn(code))
      .flatMap((rule) =>
        Array.from(rule.check(context), (fault) => toFinding(context, rule, fault)),
      ),
  ];
}
