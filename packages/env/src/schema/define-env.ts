import { collectFlags, collectVariables, findFaults, findRuleFaults } from './collect.js';
import type { Definition, SchemaOf } from './definition.js';
import type { InheritedNames } from './faults.js';
import type { Feature } from './feature.js';
import { currentInspector } from './inspector.js';
import { mergeEntries } from './merge.js';
import type { EnvRule } from './rule.js';
import { dataOf, type EnvSchema, nameOf, type SchemaData } from './schema.js';
import type { Shape, WithUnderscore } from './shape.js';

type Nothing = Record<never, never>;

const keys = ['prefix', 'extends', 'override', 'public', 'shared', 'server', 'flags', 'rules'];

/** The file and line that called the function in which `error` was made. */
function callerOf(error: Error): string | undefined {
  const frames = error.stack?.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line));
  return frames?.[1]?.replace(/^\s*at (async )?(.*? \()?(file:\/\/)?|:\d+\)?$/g, '');
}

/**
 * Declares the variables and flags of an app or a package. It reads no values: pass the result to
 * `createEnv` for that.
 * @throws {TypeError} If the schema is invalid, as when two entries have the same name.
 * @example
 * export const schema = defineEnv({
 *   public: { API_URL: field.url() }, // NEXT_PUBLIC_API_URL
 *   server: { smtp: { port: field.port({ default: 25 }) } }, // SMTP_PORT
 *   flags: { dark_mode: feature.toggle() }, // FEATURE_DARK_MODE
 * });
 */
export function defineEnv<
  const Prefix extends string = 'NEXT_PUBLIC',
  Public extends Shape = Nothing,
  Server extends Shape = Nothing,
  Flags extends Record<string, Feature> = Nothing,
  const Bases extends readonly EnvSchema[] = [],
  Shared extends Shape = Nothing,
  Overrides extends InheritedNames<Bases[number]> = never,
  const Rules extends readonly unknown[] = readonly unknown[],
>(
  definition: Definition<
    Prefix,
    NoInfer<WithUnderscore<Prefix>>,
    Public,
    Server,
    Shared,
    Flags,
    Bases,
    Overrides,
    Rules
  >,
): SchemaOf<WithUnderscore<Prefix>, Public, Server, Shared, Flags, Bases, Overrides, Rules>;
export function defineEnv(definition: {
  prefix?: string;
  extends?: readonly EnvSchema[];
  override?: readonly string[];
  public?: object;
  shared?: object;
  server?: object;
  flags?: Record<string, Feature>;
  rules?: readonly unknown[];
}): unknown {
  const prefix = (definition.prefix ?? 'NEXT_PUBLIC').replace(/_?$/, '_');
  const bases = (definition.extends ?? []).map(dataOf);
  const faults = Object.keys(definition)
    .filter((key) => !keys.includes(key))
    .map((key) => `${key} is not a section. The sections are public, shared, server and flags.`);
  // Its stack is only read to say where two declarations clash.
  const here = new Error();
  const origin = () => callerOf(here);
  const own = [
    ...collectVariables(definition.public ?? {}, 'public', prefix, faults),
    ...collectVariables(definition.shared ?? {}, 'shared', '', faults),
    ...collectVariables(definition.server ?? {}, 'server', '', faults),
    ...collectFlags(definition.flags ?? {}, faults),
  ].map((entry) => ({ ...entry, origin }));
  const { override = [] } = definition;
  const hasNoRivals =
    bases.length + override.length === 0 && new Set(own.map(nameOf)).size === own.length;
  const entries = hasNoRivals ? own : mergeEntries(bases, own, override, faults);
  // `findRuleFaults` holds them to this shape before the schema is given out.
  const rules = (definition.rules ?? []) as readonly EnvRule[];
  const data: SchemaData = {
    version: 1,
    prefix,
    variables: entries.filter((entry) => 'path' in entry),
    flags: entries.filter((entry) => 'variable' in entry),
    rules: [...new Set([...bases.flatMap((base) => base.rules ?? []), ...rules])],
  };
  faults.push(...findFaults(data), ...findRuleFaults(rules, data.variables));
  if (faults.length > 0) throw new TypeError(['Invalid env schema:', ...faults].join('\n  '));
  currentInspector()?.defined(data);
  return { '~schema': data };
}
