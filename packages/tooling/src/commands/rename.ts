import { counted, keyOf, listed, planRename, positionOf } from '@keyrail/i18n/node';
import { findKeyUsage } from '../analysis/usage/usage.js';
import { loadProject } from '../config/load.js';
import { findMove } from '../edits/find-move.js';
import { renameCalls } from '../edits/rename-calls.js';
import { runEdit } from '../edits/run-edit.js';
import { UsageError } from '../errors.js';
import { type ExitCode, parseOptions } from './command.js';

export const help = `Usage: keyrail rename <old> <new> [--dry-run]

Renames a key or a group in every locale, with its plural and context forms, its $t() references
and its calls. Keys are written in full: keyrail rename shop.cart.title common.basket.title
The default namespace, or the only one, may be left out: keyrail rename save store

  --dry-run   Write nothing, and show what would change`;

export async function run(args: string[]): Promise<ExitCode> {
  const { values, positionals } = parseOptions(
    args,
    { 'dry-run': { type: 'boolean', default: false } },
    2,
  );
  const [from, to] = positionals;
  if (!from || !to) throw new UsageError('Name the old key and the new one. See --help.');
  const project = loadProject(values.config);
  const isDryRun = values['dry-run'];

  return runEdit(project, isDryRun, ({ model, scan }) => {
    const usage = findKeyUsage(model, scan, project.config.keep);
    const move = findMove(usage, from, to);
    const catalog = planRename(model, move);
    const calls = renameCalls(scan, usage, move);
    const edits = [...catalog.edits, ...calls.edits];
    const leftovers = [
      ...calls.leftovers.map(({ file, offset, reason }) => ({
        ...scan.locate(file, offset),
        reason,
      })),
      ...catalog.stuck.map(({ file, path, reference }) => ({
        file: file.file,
        line: 1,
        column: 1,
        ...positionOf(file, path),
        reason: `${reference.text} is put together at run time`,
      })),
    ];
    const what = `${move.isGroup ? 'the group ' : ''}"${keyOf(model, ...move.from)}" to "${keyOf(model, ...move.to)}"`;
    const where = `in ${counted(catalog.edits.length, 'locale file')} and at ${counted(calls.count, 'place')} in the code`;
    const mayNotLoad =
      move.from[0] !== move.to[0] &&
      calls.count > 0 &&
      scan.uses.keys.some(({ library }) => library === 'i18next');
    const typed = new Set(
      calls.typed.map(({ file, start }) => `${file}:${scan.locate(file, start).line}`),
    );
    return {
      edits,
      report: [
        ...edits.map(({ file, before }) => `  ${file}${before === undefined ? ' (new)' : ''}`),
        `${isDryRun ? 'Would rename' : 'Renamed'} ${what} ${where}.`,
        ...(mayNotLoad
          ? [`If i18next loads namespaces on demand, see that those places have "${move.to[0]}".`]
          : []),
        ...(typed.size > 0
          ? [
              `Values typed as keys change too, so see that nothing stores or sends them: ${listed([...typed], 10)}.`,
            ]
          : []),
        ...(leftovers.length > 0 ? ['', 'Not changed, so look at these yourself:'] : []),
        ...leftovers.map(
          ({ file, line, column, reason }) => `  ${file}:${line}:${column} ${reason}`,
        ),
      ],
    };
  });
}
