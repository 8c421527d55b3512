import { loadProject } from '../config/load.js';
import { pruneCatalogs } from '../edits/prune.js';
import { runEdit, unsupportedRefusal } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail prune [keys] [--write] [options]

Shows the keys that nothing uses, and the translations that the source locale no longer has.
Given keys, groups or patterns such as 'old.*', it takes only those, even if a call with an unknown
key could reach them. A key that the code uses always stays.

  --write            Remove them
  --only <kind>      unused or obsolete
  --force            Also take what a call with an unknown key, or unread code, could reach
  --package <name>   Only this package of a workspace. Can be given several times
  --dry-run          Write nothing, even with --write`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals: names } = parseOptions(
    args,
    {
      ...packageOption,
      write: { type: 'boolean' },
      only: { type: 'string' },
      force: { type: 'boolean', default: false },
      'dry-run': { type: 'boolean' },
    },
    Infinity,
  );
  const { only, force } = values;
  if (only !== undefined && only !== 'unused' && only !== 'obsolete')
    throw new UsageError(`--only takes unused or obsolete, not "${only}".`);
  const workspace = openWorkspace(loadProject(values.config), values.package);
  const isDryRun = !values.write || Boolean(values['dry-run']);
  return runEdit(workspace, { isDryRun, refusal: unsupportedRefusal }, (context) =>
    pruneCatalogs(context, { only, force, names }, isDryRun),
  );
}
