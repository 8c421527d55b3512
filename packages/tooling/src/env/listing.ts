import {
  holdsSecret,
  masked,
  mayBeSecretName,
  swallows,
  type Variable,
} from '@keyrail/env/internal';
import type { Environment } from './environment.js';
import {
  asJson,
  hasSecretShape,
  isShellFolder,
  mayHoldSecret,
  runsOn,
  secretParts,
  secretValues,
} from './secrets.js';

export interface Row {
  name: string;
  kind: 'public' | 'server' | 'flag';
  /** As written, or `[secret]`. `null` where it is unset and has no default. */
  value: string | null;
  /** `shell`, `default`, `unset`, or a file and line. */
  source: string;
  /** The files and lines that lost, the strongest first. */
  overrides: string[];
}

/** A quote that closes late takes in whatever the next lines hold. JSON shows where it ends. */
const hasStrayLines = (text: string): boolean =>
  text.trim().includes('\n') && asJson(text) === undefined;

/** Each variable and flag of the schema, safe to print. */
export function listVariables({ schema, layers }: Environment): Row[] {
  const { values, stacks, shell, referenced } = layers;
  const specs = new Map(schema.variables.map((each) => [each.name, each]));
  // A bare Standard Schema cannot say that it is a secret, so one that looks like it is masked too.
  const isSecret = (name: string, text: string) =>
    specs.get(name)?.spec.secret ??
    (specs.get(name)?.public ? hasSecretShape(text) : mayHoldSecret(text) || mayBeSecretName(name));
  const secretNames = [...specs.keys()].filter((name) => isSecret(name, ''));
  const tookIn = (text: string) =>
    hasStrayLines(text) || runsOn(text) || secretNames.some((name) => swallows(text, name));
  const secrets = [
    ...secretValues(schema, values).values(),
    ...secretParts(schema, values).keys(),
    ...[...referenced].flatMap((name) => {
      const text = values.get(name) ?? '';
      return text && isSecret(name, text) && !isShellFolder(name, text) ? text : [];
    }),
  ];

  function row(name: string, kind: Row['kind'], fallback: string | undefined): Row {
    const places = (stacks.get(name) ?? []).map(({ file, line }) => `${file}:${line}`);
    const given = values.get(name)?.trim() ? values.get(name) : undefined;
    const origin = shell.has(name) ? 'shell' : places.shift();
    const hasFailed = origin !== undefined && !values.has(name);
    const text = given ?? (hasFailed ? undefined : fallback);
    const isHidden =
      text &&
      ((kind !== 'flag' && isSecret(name, text)) ||
        holdsSecret(text, secrets) ||
        (text !== fallback && tookIn(text)));
    const unset = `${text === undefined ? 'unset' : 'default'}${origin ? ` (blank in ${origin})` : ''}`;
    const source = given !== undefined || hasFailed ? (origin ?? unset) : unset;
    return { name, kind, value: isHidden ? masked : (text ?? null), source, overrides: places };
  }

  function defaultOf({ spec }: Variable): string | undefined {
    const unset = spec.requiredIn?.includes(layers.mode) ? undefined : spec.whenUnset();
    return unset && 'value' in unset && unset.value !== undefined
      ? spec.print(unset.value)
      : undefined;
  }

  return [
    ...schema.variables.map((each) =>
      row(each.name, each.public ? 'public' : 'server', defaultOf(each)),
    ),
    ...schema.flags.map((each) => row(each.variable, 'flag', each.spec.default)),
  ];
}
