import { existsSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { globSync } from 'tinyglobby';
import type { Project } from '../config/config.js';
import { configName } from '../config/load.js';
import { repositoryRoot } from '../files/paths.js';
import { readIfPresent } from '../files/write.js';

const templates =
  'vue,svelte,astro,mdx,html,htm,ejs,eta,pug,jade,hbs,handlebars,mustache,njk,nunjucks,liquid,twig,jinja,j2,erb,edge,marko,riot,gjs,gts';
const defaultSources = [`**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,${templates}}`];
const builtFiles = ['{dist,build,out,coverage,storybook-static}/**', '**/*.min.js'];

interface Folder {
  isSkipped: boolean;
  /** The .gitignore files in it and above it, nearest first. */
  filters: { base: string; rules: Ignore }[];
}

function isIgnored(filters: Folder['filters'], path: string, ending = ''): boolean {
  for (const { base, rules } of filters) {
    const { ignored, unignored } = rules.test(relative(base, path).replaceAll(sep, '/') + ending);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** The files to scan, sorted and relative to the root, without those that Git ignores. */
export function findSources({ root, config }: Project): string[] {
  const top = repositoryRoot(root) ?? root;
  const folders = new Map<string, Folder>();

  function folderAt(dir: string): Folder {
    const known = folders.get(dir);
    if (known) return known;
    const isInside = dir.startsWith(root + sep);
    const hasParent = dir.startsWith(top + sep) || (top.endsWith(sep) && dir !== top);
    const parent = hasParent ? folderAt(dirname(dir)) : { isSkipped: false, filters: [] };
    // A project that its repository ignores is still scanned when it is asked for.
    const inherited = !isInside && isIgnored(parent.filters, dir, '/') ? [] : parent.filters;
    const own = readIfPresent(join(dir, '.gitignore'))?.toString();
    // A folder with a config of its own has a catalog of its own.
    const isOtherProject = !config.sources && existsSync(join(dir, configName));
    const folder = {
      isSkipped: isInside && (parent.isSkipped || isOtherProject || isIgnored(inherited, dir, '/')),
      filters: own ? [{ base: dir, rules: ignore().add(own) }, ...inherited] : inherited,
    };
    folders.set(dir, folder);
    return folder;
  }

  return globSync(config.sources ?? defaultSources, {
    cwd: root,
    ignore: ['**/node_modules/**', '**/*.d.{ts,mts,cts}', ...(config.sources ? [] : builtFiles)],
  })
    .filter((file) => {
      const { isSkipped, filters } = folderAt(dirname(join(root, file)));
      return !isSkipped && !isIgnored(filters, join(root, file));
    })
    .sort();
}
