import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { readJsonFile } from '../files/json.js';
import { dependsOn, readManifest } from '../workspace/manifest.js';
import { isFile } from './settings.js';

interface Lists {
  env?: string[] | null;
  passThroughEnv?: string[] | null;
  inputs?: string[] | null;
}

interface TurboJson {
  extends?: string[];
  envMode?: string;
  globalEnv?: string[];
  globalPassThroughEnv?: string[] | null;
  globalDependencies?: string[];
  global?: Lists & { envMode?: string };
  tasks?: Record<string, Lists & { cache?: boolean }>;
}

export interface TurboTask {
  name: string;
  isCached: boolean;
  hashes(variable: string): boolean;
  passes(variable: string): boolean;
  /** Globs, relative to the package. Empty stands for every file that git does not ignore. */
  inputs: string[];
}

export interface Turbo {
  root: string;
  /** Globs, relative to the root. */
  globalInputs: string[];
  /** Those of the tasks that run the app, which the package has. */
  tasks: TurboTask[];
}

/** What turbo hashes by itself in a package that depends on a framework. It takes the first. */
const inferred = {
  astro: ['PUBLIC_*'],
  'react-scripts': ['REACT_APP_*'],
  expo: ['EXPO_PUBLIC_*'],
  gatsby: ['GATSBY_*'],
  next: ['NEXT_PUBLIC_*'],
  nuxt: ['NUXT_*', 'NITRO_*', 'SERVER_*'],
  '@sveltejs/kit': ['VITE_*', 'PUBLIC_*'],
  vite: ['VITE_*'],
  '@vue/cli-service': ['VUE_APP_*'],
};

/** What turbo passes through even in strict mode, as far as an app might declare it. */
const builtIn =
  /^((NEXT|VERCEL|GITHUB|TURBO|DOCKER|COMPOSE|RUNNER)_.*|VERCEL|CI|TZ|LANG|HOME|USER|PATH|SHELL|NODE_OPTIONS)$/;

function matches(patterns: readonly string[], name: string): boolean {
  const fits = (pattern: string) =>
    new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*')}$`).test(name);
  return patterns.some((each) => !each.startsWith('!') && fits(each));
}

function excludes(patterns: readonly string[], name: string): boolean {
  return matches(
    patterns.flatMap((each) => (each.startsWith('!') ? each.slice(1) : [])),
    name,
  );
}

const lists = (patterns: readonly string[], name: string) =>
  matches(patterns, name) && !excludes(patterns, name);

function readTurboJson(folder: string): TurboJson | undefined {
  const path = ['turbo.json', 'turbo.jsonc'].map((name) => join(folder, name)).find(isFile);
  return path === undefined ? undefined : readJsonFile<TurboJson>(path);
}

function findRoot(folder: string): [string, TurboJson] | undefined {
  const config = readTurboJson(folder);
  if (config && !config.extends) return [folder, config];
  const isTop = folder === dirname(folder) || existsSync(join(folder, '.git'));
  return isTop ? undefined : findRoot(dirname(folder));
}

/** A package's own configuration, after those of the packages that it extends. */
function packageConfigs(root: string, folder: string, seen = new Set<string>()): TurboJson[] {
  const config = folder === root || seen.has(folder) ? undefined : readTurboJson(folder);
  seen.add(folder);
  if (!config) return [];
  const bases = (config.extends ?? []).flatMap((name) => {
    if (name === '//') return [];
    const options = { cwd: root, absolute: true, deep: 4, ignore: ['**/node_modules/**'] };
    const folders = globSync('**/turbo.json{,c}', options).map((path) => dirname(path));
    const base = folders.find((each) => readManifest(each).name === name);
    return base ? packageConfigs(root, base, seen) : [];
  });
  return [...bases, config];
}

/** How turbo runs the package in `folder`, or `undefined` where it does not. */
export function readTurbo(folder: string): Turbo | undefined {
  const found = findRoot(folder);
  if (!found) return undefined;
  const [root, top] = found;
  const manifest = readManifest(folder);
  const own = packageConfigs(root, folder);
  const framework = Object.entries(inferred).find(([name]) => dependsOn(manifest, name))?.[1] ?? [];
  const tasks = ['build', 'dev', 'start'].flatMap((name): TurboTask[] => {
    const layers = [
      top.tasks?.[`${folder === root ? '//' : manifest.name}#${name}`] ?? top.tasks?.[name],
      ...own.map((config) => config.tasks?.[name]),
    ].flatMap((layer) => layer ?? []);
    if (layers.length === 0 || (manifest.scripts && !manifest.scripts[name])) return [];
    const list = (key: keyof Lists) =>
      layers.reduce<string[]>(
        (below, layer) =>
          layer[key]?.flatMap((each) => (each === '$TURBO_EXTENDS$' ? below : each)) ?? below,
        [],
      );
    const hashes = (variable: string) =>
      lists(top.globalEnv ?? top.global?.env ?? [], variable) ||
      lists([...list('env'), ...framework], variable);
    const through = top.globalPassThroughEnv ?? top.global?.passThroughEnv ?? [];
    const passes = (variable: string) =>
      (top.envMode ?? top.global?.envMode) === 'loose' ||
      hashes(variable) ||
      builtIn.test(variable) ||
      lists([...through, ...list('passThroughEnv')], variable);
    const isCached = layers.findLast((layer) => layer.cache !== undefined)?.cache ?? true;
    return [{ name, isCached, hashes, passes, inputs: list('inputs') }];
  });
  return { root, globalInputs: top.globalDependencies ?? top.global?.inputs ?? [], tasks };
}
