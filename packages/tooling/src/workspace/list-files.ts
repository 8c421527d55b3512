import fs from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { errorCode } from '../errors.js';
import { isInside, repositoryRoot } from '../files/paths.js';
import {
  type Ignores,
  inheritedIgnores,
  isIgnored,
  trackedDespiteIgnores,
  withIgnoreFile,
} from './ignores.js';

/** A place whose files could not be listed. */
export interface Unlisted {
  path: string;
  kind: 'folder' | 'link' | 'submodule';
  /** The system's error code, such as `EACCES`. */
  code?: string | undefined;
}

/** Paths are relative to the root, with forward slashes. */
export interface FileList {
  /** Sorted. A file that links lead to as well is listed once, under its real path. */
  files: string[];
  /** The links to places that are listed under their real paths. */
  links: { path: string; target: string }[];
  unlisted: Unlisted[];
}

/** Installed packages, and the data of Git and Yarn. */
const neverListed = /^(node_modules|\.git|\.yarn|\.pnp\.c?js|\.pnp\.loader\.mjs|\.pnpm-store)$/;

/** What tools write beside a package.json. In a repository, its .gitignore decides. */
const usualOutput =
  /^(dist|coverage|storybook-static|\.(next|nuxt|svelte-kit|turbo|output|cache|vercel|angular))$/;

function emptySubmodules(root: string): Unlisted[] {
  try {
    const text = fs.readFileSync(join(root, '.gitmodules'), 'utf8');
    return Array.from(text.matchAll(/^\s*path\s*=\s*(.+?)\s*$/gm), ([, path = '']) => path)
      .filter((path) => fs.existsSync(join(root, path)))
      .filter((path) => fs.readdirSync(join(root, path)).length === 0)
      .map((path) => ({ path, kind: 'submodule' }));
  } catch {
    return [];
  }
}

/** Every file below `root` that Git does not ignore, and every place that could not be listed. */
export function listFiles(root: string): FileList {
  const inherited = inheritedIgnores(root);
  const isInRepository = inherited !== undefined && repositoryRoot(root) !== undefined;
  const files = new Set<string>();
  const list: Omit<FileList, 'files'> = { links: [], unlisted: emptySubmodules(root) };
  const realRoot = fs.realpathSync(root);
  /** The listed path of each folder that was entered, by its real path. */
  const entered = new Map<string, string>();
  const pendingLinks: { path: string; ignores: Ignores }[] = [];
  let hasIgnoredAny = false;

  function enter(folder: string, real: string, above: Ignores): void {
    const absolute = join(root, folder);
    entered.set(real, folder);
    let entries: fs.Dirent[];
    try {
      entries = fs.readdirSync(absolute, { withFileTypes: true });
    } catch (error) {
      list.unlisted.push({ path: folder || '.', kind: 'folder', code: errorCode(error) });
      return;
    }
    const has = (name: string): boolean => entries.some((entry) => entry.name === name);
    const ignores = has('.gitignore') ? withIgnoreFile(above, absolute) : above;
    const hidesOutput = !isInRepository && (folder === '' || has('package.json'));
    for (const entry of entries) {
      const { name } = entry;
      if (neverListed.test(name) || (hidesOutput && usualOutput.test(name))) continue;
      const path = folder ? `${folder}/${name}` : name;
      if (ignores.length > 0 && isIgnored(ignores, join(absolute, name), entry.isDirectory())) {
        hasIgnoredAny = true;
      } else if (entry.isDirectory()) enter(path, join(real, name), ignores);
      else if (entry.isSymbolicLink()) pendingLinks.push({ path, ignores });
      else if (entry.isFile()) files.add(path);
    }
  }

  function follow(path: string, ignores: Ignores): void {
    let real: string;
    try {
      real = fs.realpathSync(join(root, path));
    } catch (error) {
      list.unlisted.push({ path, kind: 'link', code: errorCode(error) });
      return;
    }
    const inner = relative(realRoot, real).replaceAll(sep, '/');
    const target = entered.get(real) ?? (files.has(inner) ? inner : undefined);
    const stats = fs.statSync(real);
    if (target !== undefined) list.links.push({ path, target });
    else if (stats.isFile()) files.add(path);
    // A link to a folder above the root would bring in everything beside it.
    else if (stats.isDirectory() && !isInside(real, realRoot)) enter(path, real, ignores);
  }

  enter('', realRoot, inherited ?? []);
  // Links come last, so that a real path wins. Following one may add more.
  for (const { path, ignores } of pendingLinks) follow(path, ignores);
  if (isInRepository && hasIgnoredAny) {
    for (const path of trackedDespiteIgnores(root)) {
      const isListed = !path.split(posix.sep).some((name) => neverListed.test(name));
      if (isListed && fs.lstatSync(join(root, path), { throwIfNoEntry: false })?.isFile())
        files.add(path);
    }
  }
  return { files: [...files].sort(), ...list };
}
