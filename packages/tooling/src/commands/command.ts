import { type ParseArgsConfig, parseArgs } from 'node:util';
import { UsageError } from '../errors.js';

/** 0: fine. 1: errors in the user's files. A `UsageError` gives 2. */
export type ExitCode = number;

/** What each file in this folder exports. */
export interface Command {
  /** Printed for `--help`. */
  help: string;
  run(args: string[]): Promise<ExitCode>;
}

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<Own extends Options> = ReturnType<
  typeof parseArgs<{ options: Own & { config: { type: 'string' } }; allowPositionals: true }>
>;

/** For the commands that cover a workspace. */
export const packageOption = { package: { type: 'string', multiple: true } } as const;

/** For the commands that load .env files. */
export const envFileOptions = {
  mode: { type: 'string' },
  'env-file': { type: 'string', short: 'e', multiple: true },
} as const;

/** Parses a command's own options and the common `--config`. */
export function parseOptions<const Own extends Options>(
  args: string[],
  options: Own,
  maxPositionals = 0,
): Parsed<Own> {
  let parsed: Parsed<Own>;
  try {
    parsed = parseArgs({
      args,
      options: { ...options, config: { type: 'string' } },
      allowPositionals: true,
    });
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    throw new UsageError(`${message.replace(/\. To specify.*/s, '')}. See --help.`);
  }
  const extra = parsed.positionals[maxPositionals];
  if (extra !== undefined) throw new UsageError(`Unexpected argument '${extra}'. See --help.`);
  return parsed;
}
