/** One missing or invalid variable. It never contains the variable's value. */
export interface EnvIssue {
  /** The variable's name. It is empty if the issue is about a whole file. */
  name: string;
  /** `missing` if a required value is absent, and `invalid` if a value was rejected. */
  code: 'missing' | 'invalid';
  /** What is wrong, as a sentence that includes the variable's name. */
  message: string;
  /** The .env file that sets the value, if that is known. */
  file?: string;
  /** The line in that file, starting at 1. */
  line?: number;
}

/**
 * Thrown when the environment is invalid. It contains no values, so it is safe to log.
 * @example
 * try {
 *   createEnv(schema);
 * } catch (error) {
 *   if (error instanceof EnvError) console.error(error.issues.map(({ name }) => name));
 *   throw error;
 * }
 */
export class EnvError extends Error {
  override name = 'EnvError';
  /** Every missing or invalid variable, and every broken rule. */
  readonly issues: readonly EnvIssue[];

  /** A process may hold several copies of this class, as with a framework's module graphs. */
  static override [Symbol.hasInstance](value: unknown): value is EnvError {
    return value instanceof Error && value.name === 'EnvError' && 'issues' in value;
  }

  constructor(issues: readonly EnvIssue[], hint?: string) {
    const lines = issues.map(
      ({ file, line, message }) => `  ${file ? `${file}:${line}: ` : ''}${message}`,
    );
    super(['Invalid environment:', ...lines, ...(hint ? [hint] : [])].join('\n'));
    this.issues = issues;
  }
}
