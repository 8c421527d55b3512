#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import module from 'node:module';
import { dirname } from 'node:path';
import { inspect, parseArgs } from 'node:util';
import { nearest } from '@keyrail/core/internal';
import type { ExitCode } from './commands/command.js';
import { commands } from './commands/index.js';
import { describeUncaught } from './env/uncaught.js';
import { errorCode, UsageError } from './errors.js';
import { recoverEdit } from './files/recover.js';
import { printable, printableLines } from './reports/plain.js';

const usage = `Usage: keyrail <command> [options]

${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  .join('\n')}

Every command takes --help, and --config <file> to name a keyrail.config.json.
Exit codes: 0 fine, 1 errors in your files, 2 could not run.`;

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

/** No command may read files that a killed edit has left half changed. */
function recoverEdits(args: string[]): void {
  const options = { config: { type: 'string' } } as const;
  const { config } = parseArgs({ args, options, strict: false }).values;
  const folders = typeof config === 'string' ? ['.', dirname(config)] : ['.'];
  const said: string[] = [];
  for (const folder of folders) {
    const sentence = recoverEdit(folder);
    // Both folders may lie below the same journal.
    if (sentence && !said.some((each) => each.includes(sentence))) said.push(sentence);
  }
  for (const sentence of said) console.error(`keyrail: ${printable(sentence)}`);
}

async function main([name, ...args]: string[]): Promise<ExitCode> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${usage}`);
  if (isHelp(name) || name === 'help') {
    console.log(usage);
    return 0;
  }
  if (name === '--version' || name === '-v') {
    const manifest = readFileSync(new URL('../package.json', import.meta.url), 'utf8');
    console.log(JSON.parse(manifest).version);
    return 0;
  }
  const entry = Object.hasOwn(commands, name) ? commands[name] : undefined;
  if (!entry) {
    const guess = nearest(name, Object.keys(commands));
    throw new UsageError(
      `Unknown command '${name}'.${guess ? ` Did you mean '${guess}'?` : `\n\n${usage}`}`,
    );
  }
  const command = await entry.load();
  const ownArgs = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  if (ownArgs.some(isHelp)) {
    console.log(command.help);
    return 0;
  }
  recoverEdits(ownArgs);
  return command.run(args);
}

// Where Node has it, it keeps the compiled commands between runs.
if ('enableCompileCache' in module && typeof module.enableCompileCache === 'function')
  module.enableCompileCache();

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

process.on('uncaughtException', (error) => {
  const message = describeUncaught(error);
  console.error(printableLines(message ? `keyrail: ${message}` : inspect(error)));
  process.exit(2);
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const isExpected = error instanceof UsageError || (error instanceof Error && 'syscall' in error);
  console.error(printableLines(isExpected ? `keyrail: ${error.message}` : inspect(error)));
  process.exitCode = 2;
}
