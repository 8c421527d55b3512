import { counted, sample } from '@keyrail/i18n/node';
import { findKeyUsage } from '../analysis/usage/usage.js';
import { loadProject } from '../config/load.js';
import { planPrune } from '../edits/plan-prune.js';
import { runEdit } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail prune [--write] [options]

Shows the keys that nothing uses, and the translations that the source locale no longer has.

  --write         Remove them
  --only <kind>   unused or obsolete
  --force         Also take unused keys that a call with an unknown key could reach
  --dry-run       Write nothing, even with --write`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    write: { type: 'boolean' },
    only: { type: 'string' },
    force: { type: 'boolean', default: false },
    'dry-run': { type: 'boolean' },
  });
  const { only, force } = values;
  if (only !== undefined && only !== 'unused' && only !== 'obsolete')
    throw new UsageError(`--only takes unused or obsolete, not "${only}".`);
  const project = loadProject(values.config);
  const isDryRun = !values.write || Boolean(values['dry-run']);

  return runEdit(project, isDryRun, ({ model, scan }) => {
    const usage = findKeyUsage(model, scan, project.config.keep);
    const { edits, unused, obsolete, doubted } = planPrune(usage, {
      only,
      force,
      keep: project.config.keep,
    });
    const found = `${counted(unused.length, 'unused key')} and ${counted(obsolete.length, 'obsolete translation')} from ${counted(edits.length, 'file')}`;
    const report = [
      ...unused.map((key) => `  unused    ${key}`),
      ...obsolete.map(({ file, key }) => `  obsolete  ${key} in ${file}`),
    ];
    if (edits.length === 0) report.push('Nothing to remove.');
    else report.push(isDryRun ? `Would remove ${found}. --write does it.` : `Removed ${found}.`);
    if (doubted.length > 0) {
      report.push(
        `Kept ${counted(doubted.length, 'key')} that the code never names, but that a call with an unknown key could reach: ${sample(doubted)}.`,
        '`keyrail check` lists those calls. --force takes these keys too.',
      );
    }
    if (!usage.seesCalls && only !== 'obsolete')
      report.push('The source files have no translation calls, so no key was taken for unused.');
    return { edits, report };
  });
}
