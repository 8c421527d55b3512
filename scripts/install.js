import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} file @returns {Record<string, { version?: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

/**
 * Runs `npm ci` in `dir` unless node_modules already holds what its lockfile asks for.
 * @param {string} dir
 * @param {string} [flags]
 */
export function ensureInstalled(dir, flags = '--ignore-scripts') {
  const installed = packagesIn(join(dir, 'node_modules/.package-lock.json'));
  const isStale = Object.entries(packagesIn(join(dir, 'package-lock.json'))).some(
    ([path, wanted]) =>
      path.includes('node_modules/') &&
      !wanted.optional &&
      (!installed[path] || installed[path].version !== wanted.version),
  );
  if (!isStale) return;
  // `npm pack --dry-run` hands its flags down to scripts, and NODE_ENV=production drops the tools.
  execSync(`npm ci --include=dev --no-dry-run --no-audit --no-fund ${flags}`, {
    cwd: dir,
    stdio: ['ignore', 2, 2],
  });
}
