/** The command could not run: bad arguments, a bad config, nothing to work on. Exit code 2. */
export class UsageError extends Error {
  override name = 'UsageError';
}

/** The `code` of a Node system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined;
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
