#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { nearest } from '@keyrail/core/internal';
import type { ExitCode } from './commands/command.js';
import { commands } from './commands/index.js';
import { errorCode, UsageError } from './errors.js';

const usage = `Usage: keyrail <command> [options]

${Object.entries(commands)
  .map(([name, { summary }]) => `  ${name.padEnd(10)}${summary}`)
  .join('\n')}

Every command takes --help, and --config <file> to name a keyrail.config.json.
Exit codes: 0 fine, 1 errors in your files, 2 could not run.`;

const isHelp = (arg: string): boolean => arg === '--help' || arg === '-h';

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
  if (!ownArgs.some(isHelp)) return command.run(args);
  console.log(command.help);
  return 0;
}

// A reader such as `head` may close the pipe before the report ends.
process.stdout.on('error', (error) => {
  if (errorCode(error) !== 'EPIPE') throw error;
});

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  const isExpected = error instanceof UsageError || (error instanceof Error && 'syscall' in error);
  console.error(isExpected ? `keyrail: ${error.message}` : error);
  process.exitCode = 2;
}
