import fs from 'node:fs';
import { dirname, join, parse, sep } from 'node:path';
import { errorCode } from '../errors.js';
import { isInside } from './paths.js';

export interface Watcher {
  close(): void;
}

/** All paths are absolute. None need exist. */
export interface WatchTargets {
  /** The project's folder. Those above it are taken to stay where they are. */
  root: string;
  /** Folders, with all that is below them. */
  trees?: string[];
  files?: string[];
  /** Folders to leave out of the trees. */
  except?: string[];
}

export interface WatchOptions {
  /** Whether watching keeps the process alive. */
  persistent: boolean;
  /** The quiet time that ends a burst. The default joins the events of one save, and is not felt. */
  settleMs?: number;
}

/** Asks to hear of one entry of a folder, or with no name of all but the hidden ones. */
type Subscribe = (folder: string, name?: string) => void;

/** As many as Linux follows. */
const maxLinks = 40;

/** A path that cannot be read now is passed over: the folder above reports its return. */
function attempt<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/**
 * Subscribes to each step on the way to `path`, through every link, since a change to any of them
 * changes what the path means. Gives the real path, if the way leads anywhere.
 */
function follow(path: string, root: string, subscribe: Subscribe): string | undefined {
  let real = parse(path).root;
  const names = path.slice(real.length).split(sep);
  let links = 0;
  for (let name = names.shift(); name !== undefined; name = names.shift()) {
    const next = join(real, name);
    const isSettled = isInside(next, dirname(root)) && fs.existsSync(next);
    if (!isSettled && dirname(next) === real) subscribe(real, name);
    const stats = attempt(() => fs.lstatSync(next));
    if (!stats) return undefined;
    if (!stats.isSymbolicLink()) {
      real = next;
      continue;
    }
    const target = attempt(() => fs.readlinkSync(next));
    if (target === undefined || ++links > maxLinks) return undefined;
    const top = parse(target).root;
    if (top) real = top;
    names.unshift(...target.slice(top.length).split(sep));
  }
  return real;
}

/** Each folder is watched before it is read, so that nothing falls between the two. */
function subscribeAll(targets: WatchTargets, subscribe: Subscribe): void {
  const realPath = (path: string): string => attempt(() => fs.realpathSync(path)) ?? path;
  const root = realPath(targets.root);
  const seen = new Set(targets.except?.map(realPath));

  function descend(folder: string | undefined): void {
    if (folder === undefined || seen.has(folder)) return;
    if (!attempt(() => fs.statSync(folder).isDirectory())) return;
    seen.add(folder);
    subscribe(folder);
    for (const entry of attempt(() => fs.readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (entry.isFile() || entry.name.startsWith('.') || entry.name === 'node_modules') continue;
      const path = join(folder, entry.name);
      descend(entry.isSymbolicLink() ? follow(path, root, subscribe) : path);
    }
  }

  for (const file of targets.files ?? []) follow(file, root, subscribe);
  for (const tree of targets.trees ?? []) descend(follow(tree, root, subscribe));
}

/**
 * Calls `onChange` after each burst of changes. Folders are watched, not files, because editors
 * save by renaming; Node's own recursive watcher loses such a file on Linux after its first save.
 *
 * The usual libraries lose track of links. chokidar 6.0 misses a link's target that appears later
 * or comes back, as in a checkout, and a re-pointed link in the middle of a chain. @parcel/watcher
 * 2.6 follows no link, and stays silent once its folder has been removed.
 */
export function watchPaths(
  targets: () => WatchTargets,
  onChange: () => void,
  { persistent, settleMs = 5 }: WatchOptions,
): Watcher {
  let watchers: fs.FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;
  let isClosed = false;
  let hasWarned = false;

  function schedule(): void {
    clearTimeout(timer);
    if (isClosed) return;
    timer = setTimeout(() => {
      const watched = attach();
      onChange();
      if (JSON.stringify(targets()) !== JSON.stringify(watched)) schedule();
    }, settleMs);
  }

  /** `wanted` holds the names to listen for, and `undefined` for all. */
  function watchFolder(folder: string, wanted: Set<string | undefined>): void {
    try {
      const watcher = fs.watch(folder, { persistent }, (_, name) => {
        if (name === null || wanted.has(name) || (wanted.has(undefined) && !name.startsWith('.')))
          schedule();
      });
      watchers.push(watcher.on('error', schedule));
    } catch (error) {
      const code = errorCode(error) ?? '';
      if (hasWarned || ['ENOENT', 'ENOTDIR', 'EACCES', 'EPERM'].includes(code)) return;
      hasWarned = true;
      console.error(
        `keyrail: Could not watch ${JSON.stringify(folder)} (${code}), so changes may be missed. The system's limit of watched or open files may be too low.`,
      );
    }
  }

  /** Begins anew each time, since a folder of the same name may be another folder by now. */
  function attach(): WatchTargets {
    const current = targets();
    const old = watchers;
    watchers = [];
    const wantedIn = new Map<string, Set<string | undefined>>();
    subscribeAll(current, (folder, name) => {
      const wanted = wantedIn.get(folder) ?? new Set();
      if (wanted.size === 0) watchFolder(folder, wanted);
      wantedIn.set(folder, wanted.add(name));
    });
    for (const watcher of old) watcher.close();
    return current;
  }

  attach();
  return {
    close() {
      isClosed = true;
      clearTimeout(timer);
      for (const watcher of watchers) watcher.close();
    },
  };
}
