import { loadProject } from '../config/load.js';
import { planExtract } from '../edits/extract/plan.js';
import { describeExtract } from '../edits/extract/report.js';
import { runEdit, unsupportedRefusal } from '../edits/run-edit.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail extract [options]

Adds the keys that the code uses and the source locale lacks. The text comes from the call's
default, the children of <Trans>, or a key that is a sentence. Any other key gets a placeholder,
which \`keyrail check\` reports. Nothing is removed or overwritten.

  --allow-similar    Also add the keys that look like misspellings of existing ones
  --package <name>   Only this package of a workspace. Can be given several times
  --dry-run          Write nothing, and show what would change
  --check            The same, and exit with 1 if a key would be added`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    ...packageOption,
    'allow-similar': { type: 'boolean', default: false },
    'dry-run': { type: 'boolean', default: false },
    check: { type: 'boolean', default: false },
  });
  const workspace = openWorkspace(loadProject(values.config), values.package);
  const isDryRun = values['dry-run'] || values.check;
  const options = { isDryRun, isSourceOnly: true, refusal: unsupportedRefusal };
  return runEdit(workspace, options, (context) => {
    const plan = planExtract(context.analysis, context.catalogs, values['allow-similar']);
    const { edits } = plan;
    const report = describeExtract(context, plan, isDryRun);
    return { edits, report, exitCode: values.check && edits.length > 0 ? 1 : 0 };
  });
}
