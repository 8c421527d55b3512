const codes = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof codes, text: string) => string;

const isTerminal = (stream: NodeJS.WriteStream, env: NodeJS.ProcessEnv): boolean =>
  Boolean(stream.isTTY) && env['TERM'] !== 'dumb';

/** Colours text for a terminal, unless NO_COLOR is set. */
export function createPaint(
  stream: NodeJS.WriteStream = process.stdout,
  env: NodeJS.ProcessEnv = process.env,
): Paint {
  if (!isTerminal(stream, env) || env['NO_COLOR']) return (_, text) => text;
  return (style, text) => `\u001b[${codes[style]}m${text}\u001b[0m`;
}

/** Runs `work`, showing each step that it names on one line of a terminal and nowhere else. */
export async function withProgress<Result>(
  work: (step: (text: string) => void) => Result | Promise<Result>,
  stream: NodeJS.WriteStream = process.stderr,
  env: NodeJS.ProcessEnv = process.env,
): Promise<Result> {
  const step = (text: string): void => {
    if (isTerminal(stream, env)) stream.write(`\r\u001b[K${text}`);
  };
  try {
    return await work(step);
  } finally {
    step('');
  }
}
