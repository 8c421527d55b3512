import { findNextDir } from './plugins/next-dir.js';

/** The options of `withKeyrail`. */
export interface KeyrailNextOptions {
  /**
   * The app's folder.
   * @default the folder of Next's config file, or the working directory
   */
  dir?: string;
  /**
   * The path of keyrail.config.json, relative to `dir`.
   * @default the nearest one, from `dir` up to its package.json
   */
  config?: string;
}

type ConfigFunction<Config> = (phase: string, context: never) => Config | Promise<Config>;

/**
 * Adds Keyrail to a Next config. In `next dev` and `next build`, it generates the translation
 * types, validates the environment, and puts the public variables in the bundle.
 *
 * It returns a config function, so put it outside any wrapper that accepts only an object.
 * @example
 * // next.config.ts
 * export default withKeyrail({ reactStrictMode: true });
 */
export function withKeyrail<Config extends object = object>(
  config?: Config | Promise<Config> | ConfigFunction<Config>,
  options: KeyrailNextOptions = {},
): (phase: string, context: unknown) => Promise<Config> {
  const dir = options.dir ?? findNextDir(withKeyrail) ?? '.';
  return async (phase, context) => {
    const given = typeof config === 'function' ? config(phase, context as never) : config;
    // The context is passed on as it came, and with no config, `Config` is `object`.
    const own = ((await given) ?? {}) as Config;
    const isDev = phase === 'phase-development-server';
    if (!isDev && phase !== 'phase-production-build') return own;
    // Loaded only now, since `next start` reads the config too.
    const { configureNext } = await import('./plugins/next-config.js');
    return configureNext(own, isDev, { ...options, dir });
  };
}
