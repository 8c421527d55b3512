// For the tooling. Not public: the `keyrail` package does not mirror this entry.
export { findDifferences } from './files/differences.js';
export {
  encryptedIssues,
  fileIssues,
  type Layers,
  readLayers,
  withSchemaNames,
  withSecrets,
} from './files/layers.js';
export {
  type Assignment,
  type EnvFile,
  type EnvOrder,
  fileRules,
  labelOf,
  type Place,
} from './files/model.js';
export { parseEnvText } from './files/parse.js';
export { readEnvFile } from './files/read-file.js';
export { mayBeSecretName } from './files/secret-names.js';
export { describeSetting, parseSetting } from './flags/setting.js';
export { EnvError, type EnvIssue } from './read/env-error.js';
export { isEncrypted, readGiven } from './read/given.js';
export { holdsSecret, masked, swallows } from './read/mask.js';
export { fallbackOf, isLocalMode, resolveFlag, resolveVariable } from './read/resolve.js';
export { findViolations } from './read/rules.js';
export { type EnvOptions, modeVariable } from './read/source.js';
export { createStore, type Store } from './read/store.js';
export * as formats from './schema/formats.js';
export { type Inspector, inspectorSlot } from './schema/inspector.js';
export {
  dataOf,
  type Flag,
  fileVariableOf,
  isSchema,
  type SchemaData,
  sectionOf,
  type Variable,
} from './schema/schema.js';
