export { publicScript } from './browser/public-script.js';
export type { PublicValues } from './browser/slots.js';
export type { Explanation, FlagUser } from './flags/evaluate.js';
export { createEnv } from './read/create-env.js';
export { EnvError, type EnvIssue } from './read/env-error.js';
export type {
  ConfigReader,
  Env,
  EnvReader,
  FlagExplainer,
  FlagReader,
  PublicValuesReader,
} from './read/readers.js';
export type { EnvOptions } from './read/source.js';
export { defineEnv } from './schema/define-env.js';
export { type Feature, feature } from './schema/feature.js';
export { field } from './schema/field.js';
export type { Field, NamedField } from './schema/field-spec.js';
export type {
  DurationString,
  EmailString,
  SemverString,
  UrlString,
  UuidString,
} from './schema/formats.js';
export type {
  ConfigPath,
  EnvName,
  EnvSchema,
  FlagName,
  FlagVariable,
  PublicFlagName,
  PublicName,
  ServerName,
} from './schema/schema.js';
