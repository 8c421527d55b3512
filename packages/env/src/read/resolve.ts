import type { FlagState } from '../flags/evaluate.js';
import { parseSetting } from '../flags/setting.js';
import { printValue } from '../schema/field-spec.js';
import { isPathUrl } from '../schema/formats.js';
import type { Flag, Variable } from '../schema/schema.js';
import type { Parsed } from '../schema/standard-schema.js';
import type { EnvIssue } from './env-error.js';
import { dotenvxAdvice, type Given, isEmptyQuotes, isEncrypted, readGiven } from './given.js';
import { textOf } from './source.js';

export type Resolved<Value = unknown> = { value: Value; issue?: undefined } | { issue: EnvIssue };

const encrypted = `is encrypted with dotenvx. ${dotenvxAdvice}`;

export function fault(
  name: string,
  code: EnvIssue['code'],
  text: string,
  description?: string,
): { issue: EnvIssue } {
  const note = description ? ` (${description.replace(/\s+/g, ' ')})` : '';
  return { issue: { name, code, message: `${name} ${text}.${note}` } };
}

/** Whether a `devDefault` holds in this mode. */
export const isLocalMode = (mode: string | undefined): boolean =>
  mode === 'development' || mode === 'test';

/** What a variable has when it is unset, or `undefined` if it must be set. */
export function fallbackOf({ spec }: Variable, mode: string | undefined): Parsed | undefined {
  if (spec.requiredIn?.includes(mode ?? 'development')) return undefined;
  return (isLocalMode(mode) ? spec.devDefault?.() : undefined) ?? spec.whenUnset();
}

function describeUnset(
  variable: Variable,
  given: Given,
  source: object,
  mode = 'development',
): string {
  const { name, spec } = variable;
  const isRequiredHere = spec.requiredIn?.includes(mode);
  const pointer = `${name}_FILE`;
  const recased = Object.keys(source).find(
    (each) => each !== name && each.toUpperCase() === name.toUpperCase() && textOf(source, each),
  );
  const sentences = [
    `is not set${isRequiredHere ? `, and is required in ${mode}` : ''}`,
    spec.expected !== 'text' && spec.expected && `It must be ${spec.expected}`,
    recased && `${recased} is set. To read that, give the field name: '${recased}'`,
    given.fileVariable && `The file that ${pointer} names is empty`,
    spec.file && !given.fileVariable && `${pointer} may name a file with it instead`,
    !spec.file &&
      textOf(source, pointer) &&
      `${pointer} is set, but only a field with file: true reads it`,
    !isRequiredHere &&
      spec.devDefault?.() &&
      'Its devDefault holds only where NODE_ENV, or the given mode, is development or test',
  ];
  return sentences.filter(Boolean).join('. ');
}

/** Why the text of a platform's value cannot stand in for the value, if it cannot. */
function lossIn(raw: unknown): string | undefined {
  if (typeof raw === 'string') return undefined;
  if (typeof raw === 'function' || /^\[object \w+\]$/.test(printValue(raw)))
    return 'is an object, such as a binding, and not text';
  const isRounded = typeof raw === 'number' && Math.abs(raw) > Number.MAX_SAFE_INTEGER;
  return isRounded ? 'is a number too large to be exact. Give it as a string' : undefined;
}

/** The field's reading of a text, with the cause of a refusal where the platform is behind it. */
function parseGiven({ spec }: Variable, text: string, raw: unknown): Parsed {
  if (isEncrypted(text)) return { problem: encrypted };
  const parsed = spec.parse(text, raw);
  if (parsed.problem === undefined) {
    // A list keeps the text as its only item.
    const kept = Array.isArray(parsed.value) ? parsed.value[0] : parsed.value;
    const problem = kept === text ? lossIn(raw) : undefined;
    return problem ? { problem } : parsed;
  }
  const bare = text.trim().replace(/^["']+|["']$/g, '');
  if (bare !== text.trim() && spec.parse(bare).problem === undefined) {
    return {
      problem: `${parsed.problem}. It is in quotes, which docker --env-file keeps, so remove them`,
    };
  }
  const isPath = spec.expected.startsWith('a URL') && isPathUrl(bare);
  const advice = "For the path of a database, list 'file' or 'sqlite' in the field's protocols";
  return isPath ? { problem: `${parsed.problem}. ${advice}` } : parsed;
}

/** `mode` is `undefined` where it is not known. `dir` is where a relative `NAME_FILE` starts. */
export function resolveVariable(
  variable: Variable,
  source: object,
  mode: string | undefined,
  dir?: string,
): Resolved {
  const { name, spec } = variable;
  const given = readGiven(variable, source, dir);
  if (given.fault) return fault(name, given.fault.code, given.fault.problem, spec.description);
  const { text, raw = text, fileVariable } = given;
  const parsed = text === undefined ? fallbackOf(variable, mode) : parseGiven(variable, text, raw);
  if (!parsed)
    return fault(name, 'missing', describeUnset(variable, given, source, mode), spec.description);
  if (parsed.problem === undefined) return parsed;
  const origin = fileVariable ? `(from the file that ${fileVariable} names) ` : '';
  return fault(name, 'invalid', origin + parsed.problem, spec.description);
}

export function resolveFlag({ variable, spec }: Flag, source: object): Resolved<FlagState> {
  const written = textOf(source, variable);
  const text = written && isEmptyQuotes(written) ? undefined : written;
  if (text && isEncrypted(text)) return fault(variable, 'invalid', encrypted);
  const parsed = parseSetting(spec, text ?? spec.default);
  if (parsed.problem !== undefined) {
    return fault(variable, 'invalid', parsed.problem, spec.description);
  }
  return { value: { setting: parsed.value, isDefault: text === undefined } };
}
