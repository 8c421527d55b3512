// For the tooling. Not public: the `keyrail` package does not mirror this entry.
export { detectFiles, detectSource } from './catalog/detect.js';
export { findLocaleFiles, patternBase } from './catalog/find-files.js';
export { canonicalLocale } from './catalog/locale-code.js';
export { type Message, messagesOf, sourceFiles } from './catalog/messages.js';
export {
  type CatalogModel,
  type CatalogOptions,
  keyOf,
  type LocaleFile,
} from './catalog/model.js';
export { type FileCache, readCatalog } from './catalog/read.js';
export { type GenerateOptions, generatedHeader, generateFiles } from './generate/generate.js';
