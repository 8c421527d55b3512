export {
  createI18n,
  type Format,
  type I18n,
  type I18nextInstance,
  type I18nOptions,
  type ScopeOptions,
} from './create-i18n.js';
export { type CatalogDefinition, type DefinedCatalog, defineCatalog } from './define-catalog.js';
export { directionOf } from './direction.js';
export { createLocaleStore, type LocaleStore, type LocaleStoreOptions } from './locale-store.js';
export { createMessageFactory, type MessageFactory, translateMessage } from './messages.js';
export type { SyntaxOptions } from './options.js';
export { withPostProcess } from './post-process.js';
export type { I18nError, I18nErrorCode } from './runtime/errors.js';
export { createSnapshot, type Snapshot } from './snapshot.js';
export { translateGroup } from './translate-group.js';
export { tryTranslate } from './try-translate.js';
export type { Catalog, Locale, Scope } from './types/catalog.js';
export type { IcuStyles } from './types/icu-styles.js';
export type { Message } from './types/message.js';
export type { MissingTranslation } from './types/missing.js';
export type { RichChildren, TagRenderers } from './types/rich.js';
export type {
  MessageKey,
  MessageParams,
  PlainKey,
  Translate,
  Translator,
  TranslatorFor,
} from './types/translator.js';
