/** The part of the Standard Schema interface that Keyrail uses. zod, valibot and arktype have it. */
export interface StandardSchema<Output = unknown> {
  readonly '~standard': {
    readonly vendor: string;
    readonly validate: (value: unknown) => Outcome | Promise<Outcome>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

interface Outcome {
  readonly value?: unknown;
  readonly issues?: readonly { readonly message: string }[] | undefined;
}

/** A `problem` completes a sentence that begins with the variable's name. It never holds a value. */
export type Parsed<Value = unknown> = { value: Value; problem?: undefined } | { problem: string };

export function isStandardSchema(value: unknown): value is StandardSchema {
  // An arktype schema is a function.
  return Object(value) === value && '~standard' in Object(value);
}

/** zod answers with a promise when a transform throws, too. Its own method tells the two apart. */
function threwInZod(schema: StandardSchema, input: unknown): boolean {
  if (schema['~standard'].vendor !== 'zod') return false;
  try {
    Reflect.get(schema, 'safeParse')?.(input);
    return false;
  } catch (error) {
    return !/^(Encountered Promise|Async\w* \w+ encountered) during sync/.test(
      Object(error).message,
    );
  }
}

function attempt(schema: StandardSchema, input: unknown): Outcome | 'async' | 'threw' {
  try {
    const outcome = schema['~standard'].validate(input);
    if (!('then' in outcome)) return outcome;
    // Left unhandled, a rejection would print the validator's message.
    outcome.then(undefined, () => {});
    return threwInZod(schema, input) ? 'threw' : 'async';
  } catch {
    return 'threw';
  }
}

const mark = '…';

/**
 * A validator may put its input in a message in any form: cut short, in capitals, parsed. So we show
 * a message only if the validator gives the same one for a made-up input, and otherwise its code.
 */
function describe(schema: StandardSchema, input: unknown, issues: readonly object[]): string {
  const harmless = new Set(
    [mark, mark.repeat(2000), '-1', '0.5', '9'.repeat(15), {}].flatMap((decoy) => {
      const outcome = attempt(schema, decoy);
      return typeof outcome === 'string' ? [] : Array.from(outcome.issues ?? [], (i) => i.message);
    }),
  );
  const reasons = Array.from(
    issues,
    (issue: { message?: string; code?: string; type?: string }) => {
      const { message = '', code = issue.type } = issue;
      const blanked = typeof input === 'string' ? message.replaceAll(input, mark) : message;
      const isName = typeof code === 'string' && /^[a-z]+([A-Z_][a-z]+)*$/.test(code);
      const isFromInput = isName && JSON.stringify(input ?? '').includes(code);
      return (
        [blanked, message].find((text) => harmless.has(text)) ?? (isName && !isFromInput && code)
      );
    },
  );
  return [...new Set(reasons.filter(Boolean))].join('; ');
}

export function parseStandard(schema: StandardSchema, input: unknown): Parsed {
  const { vendor } = schema['~standard'];
  const outcome = attempt(schema, input);
  if (outcome === 'threw')
    return { problem: `is refused by its ${vendor} schema (which threw on this value)` };
  if (outcome === 'async') {
    return {
      problem: `has a ${vendor} schema that is asynchronous, which it must not be`,
    };
  }
  if (!outcome.issues) return { value: outcome.value };
  const reason = input === undefined ? '' : describe(schema, input, outcome.issues);
  return { problem: `is refused by its ${vendor} schema${reason && ` (${reason})`}` };
}
