import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled } from '../../scripts/install.js';

const installed = (name) => join(import.meta.dirname, 'node_modules', name);

/** Installs Node 24, TypeScript 5.9 and i18next 23 to 27 if need be, and says where they are. */
export function compatTools() {
  ensureInstalled(import.meta.dirname, '--ignore-scripts --loglevel=error');
  const node24 = installed(`node/bin/node${process.platform === 'win32' ? '.exe' : ''}`);
  if (!existsSync(node24)) {
    // The one install script that is needed: it fetches the package with this platform's binary.
    execFileSync(process.execPath, ['installArchSpecificPackage.js'], {
      cwd: installed('node'),
      stdio: ['ignore', 2, 2],
    });
  }
  return {
    node24,
    typescript5: installed('typescript'),
    i18next27: installed('i18next'),
    olderI18next: [23, 24, 25, 26].map((major) => installed(`i18next${major}`)),
  };
}
