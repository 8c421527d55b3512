/** One variable at fault. It never holds the variable's value. */
export interface EnvIssue {
  /** The variable. Empty where a whole file is at fault. */
  name: string;
  code: 'missing' | 'invalid';
  /** A whole sentence, with the variable's name in it. */
  message: string;
  /** Where the value was written, when a file is known to be at fault. */
  file?: string;
  line?: number;
}

export class EnvError extends Error {
  override name = 'EnvError';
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
