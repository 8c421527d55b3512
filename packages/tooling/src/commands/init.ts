import { loadProject } from '../config/load.js';
import { applyEdits } from '../edits/apply.js';
import { pathsFrom } from '../files/paths.js';
import { planInit } from '../init/plan.js';
import { printable } from '../reports/plain.js';
import { openWorkspace } from '../workspace/workspace.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail init [options]

Finds the locale files, the source locale and the framework. Writes a config, a first i18n module,
and an env schema if there is a .env.example. It asks nothing and overwrites nothing.

  --files <pattern>   Where the locale files are, such as lang/{locale}/{namespace}.json
  --source <tag>      The source locale
  --package <name>    The package of a workspace to set up
  --dry-run           Write nothing, and show what would be written`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    package: { type: 'string' },
    files: { type: 'string' },
    source: { type: 'string' },
    'dry-run': { type: 'boolean' },
  });
  const workspace = openWorkspace(
    loadProject(values.config),
    values.package ? [values.package] : [],
  );
  const project = (values.package && workspace.selected[0]) || workspace.start;
  const { files, found, steps } = planInit(workspace, project, {
    ...(values.files && { files: values.files }),
    ...(values.source && { source: values.source }),
  });
  if (!values['dry-run'])
    applyEdits(
      project.root,
      Array.from(files, ([file, after]) => ({ file, before: undefined, after })),
    );
  const written = Array.from(
    files.keys(),
    (file) =>
      `${values['dry-run'] ? 'Would write' : 'Wrote'} ${pathsFrom(workspace.start.root, project.root)(file)}`,
  );
  const lines = [
    ...found,
    '',
    ...(written.length > 0 ? written : ['There is nothing to write.']),
    '',
    'Next:',
    ...steps.map((step, index) => `  ${index + 1}. ${step}`),
  ];
  console.log(lines.map(printable).join('\n'));
  return 0;
}
