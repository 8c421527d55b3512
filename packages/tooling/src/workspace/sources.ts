import { join, posix, relative, sep } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import type { Package } from './packages.js';
import type { Workspace } from './workspace.js';

const scripts = 'js|jsx|mjs|cjs|ts|tsx|mts|cts';
const templates =
  'vue|svelte|astro|mdx|html|htm|ejs|eta|pug|jade|hbs|handlebars|mustache|njk|nunjucks|liquid|twig|jinja|j2|erb|edge|marko|riot|gjs|gts';
const sourceName = RegExp(`\\.(${scripts}|${templates})$`);

/** Data, and code in other languages. A key that stands in one may be sent to the app. */
const dataName =
  /\.(json[c5]?|ya?ml|toml|xml|csv|sql|graphql|gql|prisma|py|rb|php|go|tmpl|gohtml|rs|java|kts?|scala|swift|dart|cs|cshtml|razor|exs?|heex|lua|c|cc|cpp|h|mm?|coffee|elm|res|sh)$/;
const notData = /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|tsconfig[^/]*|keyrail[^/]*\.json)$/;
const notText =
  /\.(a?png|jpe?g|gif|webp|avif|ico|svg|woff2?|ttf|otf|eot|mp[34]|webm|wav|ogg|pdf|zip|gz|wasm|map|s?css|less)$/i;
const buildFolder = /^(dist|build|out|coverage|storybook-static)\//;

export const isSourceName = (file: string): boolean => sourceName.test(file);

export interface Source {
  file: string;
  /** False for build output, and outside the config's `sources`. Such a file only keeps keys. */
  isChecked: boolean;
  /** The packages that it is a part of: its own, and those whose `sources` name it. */
  packages: Package[];
}

export interface SourceList {
  sources: Source[];
  /** Files that are only searched for keys, and only when a key seems unused. */
  data: string[];
  /** The globs of `sources` that match no file. */
  emptyGlobs: { owner: Package; glob: string }[];
  /** Whether a `!` glob of some config's `sources` names the path. */
  isExcluded(path: string): boolean;
}

/** A glob of a package's config as one from the workspace's root. A folder stands for all in it. */
function matcherOf({ dir }: Package, glob: string): (path: string) => boolean {
  const base = dir.replace(/[*?[\]{}()!+@]/g, '\\$&');
  const whole = posix.join(base, glob).replace(/\/$/, '');
  return picomatch([whole, `${whole}/**`], { dot: true });
}

/** The files that a glob names. It reaches what Git ignores if it matches nothing else. */
function filesOf(workspace: Workspace, owner: Package, glob: string): string[] {
  const matches = matcherOf(owner, glob);
  const listed = workspace.files.filter((file) => matches(file));
  const namesInstalled = glob.includes('node_modules');
  if (listed.length > 0 && !namesInstalled) return listed;
  const ignore = namesInstalled ? [] : ['**/node_modules/**'];
  return globSync(glob, { cwd: owner.root, dot: true, ignore }).map((file) =>
    relative(workspace.root, join(owner.root, file)).replaceAll(sep, '/'),
  );
}

function isCheckedByDefault(file: string, home: Package): boolean {
  // A package with no config of its own follows the nearest one above it.
  let configured: Package | undefined = home;
  while (configured && !configured.configFile) configured = configured.parent;
  const narrows = configured?.config.sources?.some((glob) => !glob.startsWith('!'));
  return !narrows && !buildFolder.test(home.dir ? file.slice(home.dir.length + 1) : file);
}

/** Every source file that Git does not ignore, and whatever the configs' `sources` name. */
export function findSources(
  workspace: Workspace,
  isLocaleFile: (file: string) => boolean,
): SourceList {
  const globs = workspace.packages.flatMap((owner) =>
    (owner.config.sources ?? []).map((glob) => ({ owner, glob })),
  );
  const exclusions = globs
    .filter(({ glob }) => glob.startsWith('!') && glob.length > 1)
    .map(({ owner, glob }) => matcherOf(owner, glob.slice(1)));
  const isExcluded = (path: string): boolean => exclusions.some((matches) => matches(path));
  const isWanted = (file: string): boolean =>
    !/\.d\.[cm]?ts$/.test(file) && !isLocaleFile(file) && !isExcluded(file);

  const sources = new Map<string, Source>();
  for (const file of workspace.files.filter(isSourceName).filter(isWanted)) {
    const home = workspace.packageOf(file);
    sources.set(file, { file, isChecked: isCheckedByDefault(file, home), packages: [home] });
  }
  const data = new Set(
    workspace.files.filter((file) => dataName.test(file) && !notData.test(file)),
  );
  const emptyGlobs: SourceList['emptyGlobs'] = [];
  for (const { owner, glob } of globs.filter(({ glob }) => glob && !glob.startsWith('!'))) {
    const files = filesOf(workspace, owner, glob);
    if (files.length === 0) emptyGlobs.push({ owner, glob });
    for (const file of files.filter(isWanted)) {
      if (notText.test(file) || notData.test(file)) continue;
      if (/\.json[c5]?$/.test(file)) {
        data.add(file);
        continue;
      }
      const packages = sources.get(file)?.packages ?? [workspace.packageOf(file)];
      sources.set(file, { file, isChecked: true, packages: [...new Set([...packages, owner])] });
    }
  }
  return {
    sources: [...sources.values()].sort((a, b) => (a.file < b.file ? -1 : 1)),
    data: [...data].filter((file) => !sources.has(file) && isWanted(file)),
    emptyGlobs,
    isExcluded,
  };
}
