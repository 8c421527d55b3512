import type { FlagState } from '../flags/evaluate.js';
import { parseSetting } from '../flags/setting.js';
import type { Flag, Variable } from '../schema/schema.js';
import type { EnvIssue } from './env-error.js';
import { textOf } from './source.js';

export type Resolved<Value = unknown> = { value: Value; issue?: undefined } | { issue: EnvIssue };

function fault(name: string, code: EnvIssue['code'], text: string, description?: string) {
  const note = description ? ` (${description.replace(/\s+/g, ' ')})` : '';
  return { issue: { name, code, message: `${name} ${text}.${note}` } };
}

export function resolveVariable({ name, spec }: Variable, source: object, mode: string): Resolved {
  const text = textOf(source, name);
  const isRequiredHere = spec.requiredIn?.includes(mode);
  const parsed =
    text === undefined ? (isRequiredHere ? undefined : spec.whenUnset()) : spec.parse(text);
  if (!parsed) {
    const where = isRequiredHere ? `, and is required in ${mode}` : '';
    const shape = spec.expected && spec.expected !== 'text' ? `. It must be ${spec.expected}` : '';
    return fault(name, 'missing', `is not set${where}${shape}`, spec.description);
  }
  if (parsed.problem === undefined) return parsed;
  return fault(name, 'invalid', parsed.problem, spec.description);
}

export function resolveFlag({ variable, spec }: Flag, source: object): Resolved<FlagState> {
  const text = textOf(source, variable);
  const parsed = parseSetting(spec, text ?? spec.default);
  if (parsed.problem !== undefined) {
    return fault(variable, 'invalid', parsed.problem, spec.description);
  }
  return { value: { setting: parsed.value, isDefault: text === undefined } };
}
