import { unquote } from '../schema/formats.js';
import { fileVariableOf, type Variable } from '../schema/schema.js';
import type { EnvIssue } from './env-error.js';
import { readMountedFile } from './mounted-file.js';
import { textOf } from './source.js';

/** What the environment gives a variable, before its field reads it. */
export interface Given {
  /** Absent where the variable is unset. */
  text?: string;
  /** What the source holds, which on some platforms is a number or parsed JSON. */
  raw?: unknown;
  /** The variable that names the file with the value, if it is set. */
  fileVariable?: string;
  /** Why there is no text. `problem` completes a sentence that begins with the variable's name. */
  fault?: { code: EnvIssue['code']; problem: string };
}

/** Whether dotenvx has encrypted the text, or a value that was expanded into it. */
export const isEncrypted = (text: string): boolean =>
  text.includes('encrypted:') &&
  /^["']?encrypted:[\w+/=-]{8,}["']?$|encrypted:B[\w+/]{40}/.test(text.trim());

export const dotenvxAdvice = 'Put `dotenvx run --` before the command, and give it the private key';

/** What `docker --env-file` makes of `NAME=""`. */
export const isEmptyQuotes = (text: string): boolean => ['""', "''"].includes(text.trim());

/** A relative path in `NAME_FILE` starts at `dir`, or else at the working directory. */
export function readGiven(variable: Variable, source: object, dir?: string): Given {
  const { name, spec } = variable;
  const written = textOf(source, name);
  const text = written && isEmptyQuotes(written) && spec.expected !== 'JSON' ? undefined : written;
  const fileVariable = fileVariableOf(variable);
  const path = fileVariable && unquote(textOf(source, fileVariable)?.trim() ?? '');
  if (!fileVariable || !path)
    return text === undefined ? {} : { text, raw: Reflect.get(source, name) };
  if (text !== undefined) {
    const problem = `and ${fileVariable} are both set. Remove one`;
    return { fileVariable, fault: { code: 'invalid', problem } };
  }
  const read = readMountedFile(path, dir);
  if (read.problem !== undefined) {
    const problem = `has no value, since ${fileVariable} ${read.problem}`;
    return { fileVariable, fault: { code: 'missing', problem } };
  }
  return read.value.trim() ? { fileVariable, text: read.value } : { fileVariable };
}
