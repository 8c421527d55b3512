import { posix } from 'node:path';
import { loadProject } from '../config/load.js';
import { UsageError } from '../errors.js';
import { createGenerator, type Generation } from '../generate/generator.js';
import { watchCatalog } from '../generate/watch.js';
import { formatLine, printable } from '../reports/plain.js';
import { type I18nSettings, requireI18nSettings } from '../workspace/catalog-settings.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail generate [--watch] [--check]

Writes the catalog's types, and a lazy loader for each locale and namespace.

  --watch   Keep running, and generate again when a locale file or the config changes
  --check   Write nothing, and exit with 1 if the output is out of date`;

const counted = (count: number, noun: string): string =>
  `${count} ${noun}${count === 1 ? '' : 's'}`;

function report(
  { diagnostics, result }: Generation,
  { output }: I18nSettings,
  check = false,
): ExitCode {
  for (const diagnostic of diagnostics) console.error(formatLine(diagnostic));
  if (!result) {
    console.error(`Nothing was written to ${output}.`);
    return 1;
  }
  const changed = [...result.write.map(([path]) => path), ...result.remove];
  if (check && changed.length > 0) {
    for (const path of changed.slice(0, 20))
      console.error(printable(`${posix.join(output, path)} is out of date.`));
    console.error(`${counted(changed.length, 'file')} out of date. Run \`keyrail generate\`.`);
    return 1;
  }
  const outcome =
    changed.length > 0
      ? `Updated ${counted(changed.length, 'file')} in ${output}`
      : `${output} is up to date`;
  console.log(`${outcome}: ${counted(result.keys, 'key')}, ${counted(result.locales, 'locale')}.`);
  return 0;
}

export async function run(args: string[]): Promise<ExitCode> {
  const { values } = parseOptions(args, { watch: { type: 'boolean' }, check: { type: 'boolean' } });
  if (values.watch && values.check) throw new UsageError('Use --watch or --check, not both.');
  const project = loadProject(values.config);
  const settings = requireI18nSettings(project);
  if (settings.found) console.log(settings.found);
  if (!values.watch) {
    return report(
      createGenerator(project, settings)({ dryRun: values.check ?? false }),
      settings,
      values.check,
    );
  }
  watchCatalog(project, (outcome, current) => {
    if (outcome instanceof Error) console.error(`keyrail: ${outcome.message}`);
    else report(outcome, current);
  });
  console.log('Watching for changes.');
  return 0;
}
