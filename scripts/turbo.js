// Installs what is missing, then runs turbo tasks with telemetry off.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureInstalled } from './install.js';
import { restoreCheckoutFields } from './pack.js';

const root = join(import.meta.dirname, '..');
restoreCheckoutFields();
ensureInstalled(root);

const { status } = spawnSync(
  process.execPath,
  [join(root, 'node_modules/turbo/bin/turbo'), 'run', ...process.argv.slice(2)],
  {
    cwd: root,
    // `npm pack` prints the tarball's name on standard output, so its scripts keep out of it.
    stdio: ['ignore', ['prepare', 'prepack'].includes(process.env.npm_lifecycle_event) ? 2 : 1, 2],
    env: {
      ...process.env,
      TURBO_TELEMETRY_DISABLED: '1',
      TURBO_NO_UPDATE_NOTIFIER: '1',
      NEXT_TELEMETRY_DISABLED: '1',
    },
  },
);
process.exit(status ?? 1);
