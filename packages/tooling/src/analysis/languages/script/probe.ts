import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import type { ParserOptions } from 'oxc-parser';
import { tooDeep } from '../limits.js';
import { SourceError } from '../parsed-source.js';

const timeoutSeconds = 20;

// The parse runs in a worker for the sake of its smaller stack: what fits there leaves room to spare
// on the 8 MB of a main thread.
const script = `
  const { Worker } = require('node:worker_threads');
  const [parser, options] = process.argv.slice(1);
  const text = require('node:fs').readFileSync(0, 'utf8');
  new Worker(
    "const { parser, text, options } = require('node:worker_threads').workerData;" +
      "require(parser).parseSync('source', text, JSON.parse(options));",
    { eval: true, workerData: { parser, text, options }, resourceLimits: { stackSizeMb: 7 } },
  );
`;

/** The exit code with which Windows ends a process whose stack overflowed. */
const windowsStackOverflow = 0xc00000fd;

/** Parses a text in a process that can afford to crash, and throws if that did not end well. */
export function probe(text: string, options: ParserOptions): void {
  const parser = createRequire(import.meta.url).resolve('oxc-parser');
  const { status, signal, error } = spawnSync(
    process.execPath,
    ['--input-type=commonjs', '--eval', script, parser, JSON.stringify(options)],
    { input: text, stdio: ['pipe', 'ignore', 'ignore'], timeout: timeoutSeconds * 1000 },
  );
  if (status === 0) return;
  if (signal === 'SIGSEGV' || signal === 'SIGBUS' || status === windowsStackOverflow)
    throw tooDeep(0);
  if (error && 'code' in error && error.code === 'ETIMEDOUT')
    throw new SourceError(`It takes more than ${timeoutSeconds} seconds to parse`, 0);
  const cause = error?.message ?? signal ?? `exit code ${status}`;
  throw new SourceError(`It may be nested too deeply, and a trial parse failed (${cause})`, 0);
}
