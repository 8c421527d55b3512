import {
  fallbackOf,
  holdsSecret,
  isLocalMode,
  masked,
  mayBeSecretName,
  sectionOf,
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
  kind: 'public' | 'shared' | 'server' | 'flag';
  /** As written, or `[secret]`. `null` where it is unset and has no default. */
  value: string | null;
  /** `shell`, `default`, `devDefault`, `unset`, a file and line, or `NAME_FILE` and where that is set. */
  source: string;
  /** The files and lines that lost, the strongest first. */
  overrides: string[];
}

/** A quote that closes late takes in whatever the next lines hold. JSON shows where it ends. */
const hasStrayLines = (text: string): boolean =>
  text.trim().includes('\n') && asJson(text) === undefined;

/** Each variable and flag of the schema, safe to print. */
export function listVariables({ schema, layers, store }: Environment): Row[] {
  const { stacks, shell, referenced } = layers;
  const givens = new Map(schema.variables.map((each) => [each.name, store.given(each)]));
  const values = new Map(layers.values);
  for (const [name, { text, fault }] of givens)
    if (!fault && (text !== undefined || values.has(name))) values.set(name, text ?? '');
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

  function row(
    name: string,
    kind: Row['kind'],
    fallback: string | undefined,
    label = 'default',
  ): Row {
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
    const unset = `${text === undefined ? 'unset' : label}${origin ? ` (blank in ${origin})` : ''}`;
    const source = given !== undefined || hasFailed ? (origin ?? unset) : unset;
    return { name, kind, value: isHidden ? masked : (text ?? null), source, overrides: places };
  }

  function variableRow(variable: Variable): Row {
    const { name, spec } = variable;
    const kind = sectionOf(variable);
    const { text, fileVariable, fault } = givens.get(name) ?? {};
    if (fileVariable && (text !== undefined || fault)) {
      const pointer = row(fileVariable, kind, undefined);
      // What is mounted as a file is a secret, unless the schema says otherwise.
      const isOpen = variable.public || spec.secret === false;
      const value = text === undefined ? null : isOpen ? row(name, kind, undefined).value : masked;
      return { ...pointer, name, value, source: `${fileVariable} (${pointer.source})` };
    }
    const unset = fallbackOf(variable, store.mode);
    const value = unset && 'value' in unset ? unset.value : undefined;
    const isDev = isLocalMode(store.mode) && spec.devDefault?.();
    return row(
      name,
      kind,
      value === undefined ? undefined : spec.print(value),
      isDev ? 'devDefault' : 'default',
    );
  }

  return [
    ...schema.variables.map(variableRow),
    ...schema.flags.map((each) => row(each.variable, 'flag', each.spec.default)),
  ];
}
