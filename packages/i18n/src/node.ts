// For the tooling. Not public: the `keyrail` package does not mirror this entry.

export { type CodeFacts, noCode } from './catalog/align.js';
export { type Coverage, translatable } from './catalog/coverage.js';
export { detectFiles, detectSource } from './catalog/detect.js';
export { findLocaleFiles, patternBase } from './catalog/find-files.js';
export { allLinks, resolveLink } from './catalog/links.js';
export { canonicalLocale } from './catalog/locale-code.js';
export { type Message, messagesOf, sourceFiles } from './catalog/messages.js';
export {
  type CatalogModel,
  type CatalogOptions,
  isUnread,
  keyOf,
  type LocaleFile,
  type Syntax,
} from './catalog/model.js';
export { legacyPluralBase, splitPluralForm } from './catalog/plurals.js';
export { positionOf } from './catalog/positions.js';
export { type FileCache, readCatalog } from './catalog/read.js';
export { EditRefused, type FileEdit } from './edit/edit.js';
export { type Move, planMove } from './edit/move.js';
export { removeTexts } from './edit/prune.js';
export { planPseudo } from './edit/pseudo.js';
export { planRename } from './edit/rename.js';
export { planSync } from './edit/sync.js';
export { type GenerateOptions, generatedHeader, generateFiles } from './generate/generate.js';
export { createRuleContext, type RuleContext } from './rules/context.js';
export { catalogRules, checkCatalog } from './rules/index.js';
export type { Finding, RuleInfo } from './rules/rule.js';
export { counted, listed, sample } from './rules/words.js';
