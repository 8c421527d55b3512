import { findNextDir } from './plugins/next-dir.js';

export interface KeyrailNextOptions {
  /** The app's folder. That of Next's config file unless given, or else the working directory. */
  dir?: string;
  /** A keyrail.config.json, relative to `dir`. Found from there unless given. */
  config?: string;
}

type ConfigFunction<Config> = (phase: string, context: never) => Config | Promise<Config>;

/**
 * Keeps the catalog's types generated, validates the environment, and defines its public values.
 * It gives a config function, so it goes outside any wrapper that takes only an object.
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
