export type { EnvFilesOptions } from './files/layers.js';
export { type EnvFiles, type EnvOrigin, loadEnvFiles } from './files/load-env-files.js';
export { type FlagOverrides, withFlags } from './flags/with-flags.js';
export { type EnvOverrides, withEnv } from './read/with-env.js';
