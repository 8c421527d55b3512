// For the tooling. Not public: the `keyrail` package does not mirror this entry.

export type { Finding, RuleInfo } from '@keyrail/core/internal';
export { translationsIn } from './catalog/align.js';
export { type CodeFacts, type MessageCall, noCode } from './catalog/code-facts.js';
export { type Coverage, translatable } from './catalog/coverage.js';
export { type DetectedCatalog, detectCatalogs } from './catalog/detect/catalogs.js';
export { countSyntaxSigns } from './catalog/detect/syntax.js';
export { detectFiles, detectSource } from './catalog/detect/usual-layouts.js';
export { fallbackChain } from './catalog/fallbacks.js';
export { filePatterns, patternBase } from './catalog/file-patterns.js';
export { findLocaleFiles } from './catalog/find-files.js';
export { type CatalogFormat, formatOf } from './catalog/formats.js';
export { allLinks, type Link, type Place, resolveLink } from './catalog/links.js';
export { canonicalLocale } from './catalog/locale-code.js';
export { type Message, messagesOf, sourceFiles, sourceMessageAt } from './catalog/messages.js';
export { missingValues } from './catalog/missing-values.js';
export {
  type CatalogConfig,
  type CatalogModel,
  type CatalogOptions,
  type FileLocation,
  isUnread,
  keyOf,
  type LocaleFile,
  type Syntax,
  type SyntaxName,
} from './catalog/model.js';
export {
  categoriesOf,
  legacyPluralBase,
  rareCategories,
  splitPluralForm,
  wholeNumberCategories,
} from './catalog/plurals.js';
export { positionOf } from './catalog/positions.js';
export { possibleTargets } from './catalog/possible-targets.js';
export { type FileCache, readCatalog } from './catalog/read.js';
export { type AddedTexts, addTexts, type NewText } from './edit/add.js';
export { EditRefused, type FileEdit, fileFor } from './edit/edit.js';
export { type Move, planMove } from './edit/move.js';
export { removeTexts } from './edit/prune.js';
export { planPseudo } from './edit/pseudo.js';
export { planRename, type RenameOptions } from './edit/rename.js';
export { stuckReferences } from './edit/rename-references.js';
export { planSync, type SyncPlan } from './edit/sync.js';
export { type GenerateOptions, generateFiles } from './generate/generate.js';
export { type DeclareOptions, declareI18next } from './generate/i18next/declare.js';
export { generatedHeader } from './generate/module-text.js';
export { hasIcuChoice } from './message/syntaxes/icu.js';
export { type TodoParts, todoMark, todoText } from './message/todo.js';
export { type CatalogContext, createCatalogContext } from './rules/context.js';
export { catalogRules, syntaxRuleCodes } from './rules/index.js';
export { counted, listed, sample } from './rules/words.js';
