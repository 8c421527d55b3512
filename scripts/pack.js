// `node scripts/pack.js hide|restore`, before and after npm packs. npm warns of a `prepare` script in
// a tarball, and Yarn of `workspaces`, but a clone and an install from git need both. Their keys are
// commented out in place, so a pack that is cut short loses nothing: the next build restores them.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const file = join(import.meta.dirname, '../package.json');

/** @param {RegExp} key @param {string} replacement */
function renameKeys(key, replacement) {
  const text = readFileSync(file, 'utf8');
  const renamed = text.replace(key, replacement);
  if (renamed !== text) writeFileSync(file, renamed);
}

const hideCheckoutFields = () => renameKeys(/"(prepare|workspaces)":/g, '"//$1":');
export const restoreCheckoutFields = () => renameKeys(/"\/\/(prepare|workspaces)":/g, '"$1":');

if (process.argv[2] === 'hide') hideCheckoutFields();
if (process.argv[2] === 'restore') restoreCheckoutFields();
