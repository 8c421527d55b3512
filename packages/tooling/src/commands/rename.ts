import { loadProject } from '../config/load.js';
import { renameKey } from '../edits/rename.js';
import { runEdit, unsupportedRefusal } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail rename <old> <new> [options]

Renames a key or a group in every locale, with its plural and context forms, its $t() references
and its calls. Keys are written in full: keyrail rename shop.cart.title common.basket.title
The default namespace, or the only one, may be left out: keyrail rename save store
Where some code that it cannot change may still ask for the old key, that key stays as well.

  --force            Remove the old key even then
  --package <name>   Only this package's catalog. Can be given several times
  --dry-run          Write nothing, and show what would change`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseOptions(
    args,
    {
      ...packageOption,
      force: { type: 'boolean', default: false },
      'dry-run': { type: 'boolean', default: false },
    },
    2,
  );
  const [from, to] = positionals;
  if (!from || !to) throw new UsageError('Name the old key and the new one. See --help.');
  const workspace = openWorkspace(loadProject(values.config), values.package);
  const { force, 'dry-run': isDryRun } = values;
  return runEdit(workspace, { isDryRun, refusal: unsupportedRefusal }, (context) =>
    renameKey(context, { from, to, force, isDryRun, isExplicit: values.package !== undefined }),
  );
}
