import fs from 'node:fs';
import { dirname, join } from 'node:path';

export interface Watcher {
  close(): void;
}

export interface WatchTargets {
  /** Folders, with all that is below them. */
  trees: string[];
  files: string[];
  /** Folders to leave out of the trees. */
  except: string[];
}

/** Long enough to join the events of one save, and short enough not to be felt. */
const settleMs = 5;

function foldersIn(dir: string, except: string[], seen: Set<string>): string[] {
  try {
    const real = fs.realpathSync(dir);
    if (except.includes(dir) || seen.has(real)) return [];
    seen.add(real);
    const below = fs
      .readdirSync(dir, { withFileTypes: true })
      .filter(
        (entry) => !entry.isFile() && !entry.name.startsWith('.') && entry.name !== 'node_modules',
      )
      .flatMap((entry) => foldersIn(join(dir, entry.name), except, seen));
    return [dir, ...below];
  } catch {
    // Not a folder, or removed just now. The watcher above it reports its return.
    return [];
  }
}

/** The path and the folders above it, as far as the first that exists. */
function wayTo(path: string): string[] {
  const parent = dirname(path);
  return fs.existsSync(parent) || parent === path ? [path] : [path, ...wayTo(parent)];
}

/**
 * Calls `onChange` after each burst of changes. Folders are watched, not files, because editors
 * save by renaming; Node's own recursive watcher loses such a file on Linux after its first save.
 */
export function watchPaths(
  targets: () => WatchTargets,
  onChange: () => void,
  persistent = true,
): Watcher {
  let watchers: fs.FSWatcher[] = [];
  let timer: NodeJS.Timeout | undefined;

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => {
      // Watch new folders before reading them, so that nothing falls between the two.
      const before = attach();
      onChange();
      if (JSON.stringify(targets()) !== before) schedule();
    }, settleMs);
  }

  function attach(): string {
    const { trees, files, except } = targets();
    const whole = new Set(trees.flatMap((tree) => foldersIn(tree, except, new Set())));
    const single = new Set([...files, ...trees].flatMap(wayTo));
    const old = watchers;
    watchers = [...new Set([...whole, ...Array.from(single, dirname)])].flatMap((dir) => {
      if (!fs.existsSync(dir)) return [];
      const watcher = fs.watch(dir, { persistent }, (_, name) => {
        const isWanted =
          name === null || single.has(join(dir, name)) || (whole.has(dir) && !name.startsWith('.'));
        if (isWanted) schedule();
      });
      return watcher.on('error', schedule);
    });
    for (const watcher of old) watcher.close();
    return JSON.stringify({ trees, files, except });
  }

  attach();
  return {
    close() {
      clearTimeout(timer);
      for (const watcher of watchers) watcher.close();
    },
  };
}
