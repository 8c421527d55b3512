import type { Project } from '../config/config.js';
import { type BuildEnv, buildEnv } from '../env/build.js';

/** The part of Next's config that bears on variables. */
export interface NextEnvSettings {
  env?: Record<string, unknown>;
  compiler?: { define?: object; defineServer?: object };
}

/** Next reads the files of `test` whenever NODE_ENV says so, and heeds no other NODE_ENV. */
export function nextMode(isDev: boolean): string {
  if (process.env['NODE_ENV'] === 'test') return 'test';
  return isDev ? 'development' : 'production';
}

/** What Keyrail adds to Next's `compiler`. */
export interface NextDefines {
  define: Record<string, string>;
  defineServer: Record<string, string>;
}

export async function buildNextEnv(
  project: Project,
  config: NextEnvSettings,
  options: { mode: string; dir: string },
): Promise<(Pick<BuildEnv, 'watch'> & { defines: NextDefines }) | undefined> {
  const given = Object.entries(config.env ?? {}).filter(([, value]) => value != null);
  const overrides = Object.fromEntries(given.map(([name, value]) => [name, String(value)]));
  const env = await buildEnv(project, { ...options, order: 'next', overrides });
  if (!env) return undefined;
  // Next writes these two kinds into a build itself, but only where code spells out their names.
  const built = { ...env.publicTexts, ...env.overriddenTexts };
  return {
    watch: env.watch,
    defines: { define: env.define, defineServer: { __KEYRAIL_VALUES__: JSON.stringify(built) } },
  };
}

export function withDefines<Config extends NextEnvSettings>(
  config: Config,
  defines: NextDefines | undefined,
): Config {
  if (!defines) return config;
  const define = { ...config.compiler?.define, ...defines.define };
  const defineServer = { ...config.compiler?.defineServer, ...defines.defineServer };
  return { ...config, compiler: { ...config.compiler, define, defineServer } };
}
