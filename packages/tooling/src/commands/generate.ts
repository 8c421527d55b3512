import { posix } from 'node:path';
import { counted } from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { pathsFrom } from '../files/paths.js';
import { createGenerator, type Generation } from '../generate/generator.js';
import { projectsToGenerate } from '../generate/projects.js';
import { watchCatalogs } from '../generate/watch.js';
import { formatLine, printable, printableLines } from '../reports/plain.js';
import { type I18nSettings, requireI18nSettings } from '../workspace/catalog-settings.js';
import { type ExitCode, packageOption, parseOptions } from './command.js';

export const help = `Usage: keyrail generate [--watch] [--check] [--package <name>]

Writes the catalog's types, and a lazy loader for each locale and namespace.

  --watch            Keep running, and generate again when a locale file or the config changes.
                     It covers the catalogs of workspace dependencies too
  --check            Write nothing, and exit with 1 if the output is out of date
  --package <name>   Only this package of a workspace. Can be given several times`;

/** Spells a path of a package from where the command runs. */
type Shown = (path: string) => string;

function report(
  { diagnostics, result }: Generation,
  settings: I18nSettings,
  shown: Shown,
  check = false,
): ExitCode {
  const output = shown(settings.output);
  for (const each of diagnostics) console.error(formatLine({ ...each, file: shown(each.file) }));
  if (!result) {
    console.error(printable(`Nothing was written to ${output}.`));
    return 1;
  }
  const changed = [...result.write.map(([path]) => path), ...result.remove];
  if (check && changed.length > 0) {
    for (const path of changed.slice(0, 20))
      console.error(printable(`${posix.join(output, path)} is out of date.`));
    console.error(`${counted(changed.length, 'file')} out of date. Run \`keyrail generate\`.`);
    return 1;
  }
  for (const note of result.notes) console.log(printable(note));
  const outcome =
    changed.length > 0
      ? `Updated ${counted(changed.length, 'file')} in ${output}`
      : `${output} is up to date`;
  console.log(
    printable(
      `${outcome}: ${result.keys} ${result.keys === 1 ? 'key' : 'keys'}, ${counted(result.locales, 'locale')}.`,
    ),
  );
  return 0;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, {
    ...packageOption,
    watch: { type: 'boolean' },
    check: { type: 'boolean' },
  });
  if (values.watch && values.check) throw new UsageError('Use --watch or --check, not both.');
  const { start, projects, notes } = projectsToGenerate(
    values.config,
    values.package,
    values.watch ?? false,
  );
  const shownFor = ({ root }: Project): Shown => pathsFrom(start.root, root);
  const heading = (project: Project): string =>
    project.root === start.root ? '' : `${shownFor(project)('.')}: `;
  for (const note of notes) console.log(printable(note));

  const exitCodes = projects.map((project) => {
    try {
      const settings = requireI18nSettings(project);
      if (settings.found) console.log(printable(heading(project) + settings.found));
      if (values.watch) return 0;
      const generation = createGenerator(project, settings)({ dryRun: values.check ?? false });
      return report(generation, settings, shownFor(project), values.check);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // One package's fault does not keep the others from their output.
      console.error(printableLines(`keyrail: ${heading(project)}${error.message}`));
      return 2;
    }
  });
  if (!values.watch || exitCodes.includes(2)) return Math.max(...exitCodes);
  watchCatalogs(projects, (outcome, settings, project) => {
    if (outcome instanceof Error)
      console.error(printableLines(`keyrail: ${heading(project)}${outcome.message}`));
    else report(outcome, settings, shownFor(project));
  });
  console.log('Watching for changes.');
  return 0;
}
