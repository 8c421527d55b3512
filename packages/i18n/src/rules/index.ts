import type { Rule } from '@keyrail/core/internal';
import type { CatalogContext } from './context.js';
import { formatMismatch } from './format-mismatch.js';
import { formatUnknown } from './format-unknown.js';
import { keyAmbiguous } from './key-ambiguous.js';
import { keyCollision } from './key-collision.js';
import { keyDuplicate } from './key-duplicate.js';
import { keyUnreachable } from './key-unreachable.js';
import { placeholderMalformed } from './placeholder-malformed.js';
import { placeholderMissing } from './placeholder-missing.js';
import { placeholderUnknown } from './placeholder-unknown.js';
import { pluralExtra } from './plural-extra.js';
import { pluralLegacy } from './plural-legacy.js';
import { pluralMissing } from './plural-missing.js';
import { readerRules } from './reader.js';
import { referenceBroken } from './reference-broken.js';
import { referenceCycle } from './reference-cycle.js';
import { selectMismatch } from './select-mismatch.js';
import { shapeMismatch } from './shape-mismatch.js';
import { tagAsText } from './tag-as-text.js';
import { tagMismatch } from './tag-mismatch.js';
import { textTodo } from './text-todo.js';
import { translationEmpty } from './translation-empty.js';
import { translationMissing } from './translation-missing.js';
import { translationObsolete } from './translation-obsolete.js';

/** These assume the catalog's syntax, i18next's or ICU, or a way to look a key up. */
const syntaxRules: Rule<CatalogContext>[] = [
  keyAmbiguous,
  keyCollision,
  keyUnreachable,
  shapeMismatch,
  placeholderMalformed,
  placeholderUnknown,
  placeholderMissing,
  formatUnknown,
  formatMismatch,
  tagMismatch,
  tagAsText,
  pluralMissing,
  pluralExtra,
  pluralLegacy,
  selectMismatch,
  referenceBroken,
  referenceCycle,
];

export const catalogRules: Rule<CatalogContext>[] = [
  ...readerRules,
  keyDuplicate,
  ...syntaxRules,
  textTodo,
  translationMissing,
  translationEmpty,
  translationObsolete,
];

/** The rules to leave out for another library's catalog. The rest hold for any JSON catalog. */
export const syntaxRuleCodes: ReadonlySet<string> = new Set(syntaxRules.map(({ code }) => code));
