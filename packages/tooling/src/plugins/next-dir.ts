import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { callingFiles } from '../files/calling-files.js';

const routeFolders = ['app', 'pages', 'src/app', 'src/pages'];

/**
 * The app's folder, where its config is what called `callee`. Next does not tell a config where the
 * app is, and `next build apps/web` leaves the working directory as it was.
 */
export function findNextDir(callee: (...args: never[]) => unknown): string | undefined {
  return callingFiles(callee)
    .filter((file) => basename(file).startsWith('next.config.'))
    .map((file) => dirname(file))
    .findLast((dir) => routeFolders.some((folder) => existsSync(join(dir, folder))));
}
