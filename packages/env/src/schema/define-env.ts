import { collectFlags, collectVariables, findFaults } from './collect.js';
import type { Feature } from './feature.js';
import { currentInspector } from './inspector.js';
import { dataOf, type EnvSchema, type SchemaData, type TypesOf } from './schema.js';
import type {
  Entries,
  Faults,
  FlagEntries,
  FlagFault,
  InheritedEntries,
  Merge,
  PathsByName,
  Shape,
  Tree,
  ValuesByName,
  WithUnderscore,
} from './shape.js';

type Nothing = Record<never, never>;

/** One part of each extended schema, with `Own` on top. */
type Extend<Bases, Part extends keyof TypesOf<EnvSchema>, Own> = Bases extends readonly [
  ...infer Rest,
  infer Last extends EnvSchema,
]
  ? Extend<
      Rest,
      Part,
      Part extends 'tree' ? Merge<TypesOf<Last>[Part], Own> : TypesOf<Last>[Part] & Own
    >
  : Own;

type Taken<Start extends string, Public, Server, Flags, Base> = PathsByName<
  | Entries<Public, Start, 'public'>
  | Entries<Server, '', 'server'>
  | FlagEntries<Flags>
  | InheritedEntries<Base>
>;

/**
 * The condition only puts off `Faults` until `Group` is inferred. Without it, the compiler would work
 * out a generic `Faults` as the context of each field, which more than doubles its work.
 */
type Checked<Group, Start extends string, Path extends string, Names, Reserved> = NoInfer<
  Shape extends Group ? unknown : Faults<Group, Start, Path, Names, Reserved>
>;

/** Put off as `Checked` is. Before 5.9, the compiler gives up on the generic form with TS2589. */
type CheckedFlags<Flags, Names> = NoInfer<
  Record<string, Feature> extends Flags
    ? unknown
    : { [Key in keyof Flags & string]: FlagFault<Key, Names> }
>;

interface Definition<Prefix, Public, Server, Flags, Bases, Start extends string, Names> {
  /** What public names start with. `NEXT_PUBLIC` unless given. */
  prefix?: Prefix;
  /** Schemas whose variables and flags this one also has, under the names that they gave them. */
  extends?: Bases;
  /** Variables that browser code may read, without the prefix. */
  public?: Public & Checked<Public, Start, 'public', Names, never>;
  server?: Server & Checked<Server, '', 'server', Names, `${Start}${string}`>;
  flags?: Flags & CheckedFlags<Flags, Names>;
}

/** Declares an app's or a package's variables and flags. Reads no values. */
export function defineEnv<
  const Prefix extends string = 'NEXT_PUBLIC',
  Public extends Shape = Nothing,
  Server extends Shape = Nothing,
  Flags extends Record<string, Feature> = Nothing,
  const Bases extends readonly EnvSchema[] = [],
>(
  definition: Definition<
    Prefix,
    Public,
    Server,
    Flags,
    Bases,
    NoInfer<WithUnderscore<Prefix>>,
    NoInfer<Taken<WithUnderscore<Prefix>, Public, Server, Flags, Bases[number]>>
  >,
): EnvSchema<
  Extend<Bases, 'public', ValuesByName<Public, WithUnderscore<Prefix>, 'public'>>,
  Extend<Bases, 'server', ValuesByName<Server, '', 'server'>>,
  Extend<Bases, 'tree', Merge<Tree<Public>, Tree<Server>>>,
  Extend<Bases, 'flags', Flags>
> {
  const prefix = (definition.prefix ?? 'NEXT_PUBLIC').replace(/_?$/, '_');
  const bases = (definition.extends ?? []).map(dataOf);
  const faults = Object.keys(definition)
    .filter((key) => !['prefix', 'extends', 'public', 'server', 'flags'].includes(key))
    .map((key) => `${key} is not a section. The sections are public, server and flags.`);
  // A set, since two bases may extend the same schema.
  const data: SchemaData = {
    version: 1,
    prefix,
    variables: [
      ...new Set(bases.flatMap((base) => base.variables)),
      ...collectVariables(definition.public ?? {}, prefix, faults),
      ...collectVariables(definition.server ?? {}, '', faults),
    ],
    flags: [
      ...new Set(bases.flatMap((base) => base.flags)),
      ...collectFlags(definition.flags ?? {}, faults),
    ],
  };
  faults.push(...findFaults(data));
  if (faults.length > 0) throw new TypeError(['Invalid env schema:', ...faults].join('\n  '));
  currentInspector()?.defined(data);
  return { '~schema': data };
}
