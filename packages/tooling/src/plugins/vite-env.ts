import { resolve } from 'node:path';
import type { ResolvedConfig, UserConfig } from 'vite';
import type { Project } from '../config/config.js';
import { type BuildEnv, buildEnv } from '../env/build.js';

/** What decides the values, out of a config that Vite has resolved or is still resolving. */
export interface ViteEnvSettings {
  root: string;
  mode: string;
  /** `false` where Vite reads no .env files. */
  envDir: string | false;
  /** Texts that the config itself gives to variables. */
  overrides: Record<string, string>;
}

/** Vitest adds `test`. `envFile` is the older way to turn .env files off. */
type Config = (UserConfig | ResolvedConfig) & { envFile?: false; test?: { env?: object } };

/** The text of a `define` that is a literal, and not some other expression. */
function definedText(code: unknown): string | undefined {
  try {
    const value: unknown = typeof code === 'string' ? JSON.parse(code) : code;
    return value === undefined || typeof value === 'object' ? undefined : String(value);
  } catch {
    return undefined;
  }
}

export function envSettingsOf(config: Config, mode: string): ViteEnvSettings {
  const root = resolve(config.root ?? '.');
  const defined = Object.entries(config.define ?? {}).map(([key, code]) => [
    /^import\.meta\.env\.(\w+)$/.exec(key)?.[1],
    definedText(code),
  ]);
  const ofTests = process.env['VITEST'] ? Object.entries(config.test?.env ?? {}) : [];
  const given = [...defined, ...ofTests].filter(([name, text]) => name && text !== undefined);
  const readsFiles = config.envDir !== false && config.envFile !== false;
  return {
    root,
    mode,
    envDir: readsFiles && resolve(root, config.envDir || '.'),
    overrides: Object.fromEntries(given.map(([name, text]) => [name, String(text)])),
  };
}

export function buildViteEnv(
  project: Project,
  { root, mode, envDir, overrides }: ViteEnvSettings,
): Promise<BuildEnv | undefined> {
  const files = envDir === false ? [] : undefined;
  return buildEnv(project, { mode, order: 'vite', dir: envDir || root, files, overrides });
}

/**
 * Vite's SSR and Vitest leave an installed package to Node, where no `define` reaches it. These
 * stay out of `process.env`, which some configs copy into the client's bundle.
 */
export function serverGlobals({ publicValues, fileTexts }: BuildEnv): Record<string, string> {
  return { __KEYRAIL_ENV__: publicValues, __KEYRAIL_VALUES__: JSON.stringify(fileTexts) };
}

/** Vite hands browsers whatever has one of its own prefixes, whatever the schema says. */
export function exposureWarnings({ serverNames }: BuildEnv, config: ResolvedConfig): string[] {
  const prefixes = [config.envPrefix ?? 'VITE_'].flat();
  return serverNames.flatMap((name) => {
    const prefix = prefixes.find((each) => name.startsWith(each));
    return prefix === undefined
      ? []
      : `keyrail: ${name} is a server variable, but Vite's envPrefix "${prefix}" exposes it to browsers through import.meta.env. Rename it, or change envPrefix.`;
  });
}
