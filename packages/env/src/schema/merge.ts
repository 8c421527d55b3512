import { placeOf } from './collect.js';
import { findDifference, printParsed } from './compare.js';
import type { FieldSpec } from './field-spec.js';
import { type Flag, nameOf, type SchemaData, type Variable } from './schema.js';

type Entry = Variable | Flag;

/** Two validators that look alike may still differ inside, so a value must satisfy both. */
function joinSpecs(first: FieldSpec, second: FieldSpec): FieldSpec {
  return {
    ...first,
    description: first.description ?? second.description,
    example: first.example ?? second.example,
    parse(text, raw) {
      const [one, other] = [first.parse(text, raw), second.parse(text, raw)];
      if (one.problem !== undefined) return one;
      if (other.problem !== undefined) return other;
      if (printParsed(first, one) === printParsed(second, other)) return one;
      return {
        problem:
          'has two declarations that convert it differently. Declare it in the app, and list it in override',
      };
    },
  };
}

/** `winner` in the place of the others, whose paths then lead to it. */
function replacing<Kind extends Entry>(winner: Kind, others: readonly Entry[]): Kind {
  const replaced = [winner, ...others].flatMap((each): Entry[] => [...(each.replaces ?? []), each]);
  return { ...winner, replaces: replaced };
}

function join(first: Entry, second: Entry): Entry {
  const joined = replacing(first, [second]);
  const areVariables = 'path' in joined && 'path' in second;
  return areVariables ? { ...joined, spec: joinSpecs(joined.spec, second.spec) } : joined;
}

function override(own: Entry, inherited: readonly Entry[], faults: string[]): Entry {
  const name = nameOf(own);
  const isPublic = (entry: Entry) => ('path' in entry ? entry.public : entry.spec.public);
  if (inherited.some((each) => 'path' in each !== 'path' in own)) {
    faults.push(`${name} cannot be both a variable and a flag.`);
  } else if (!isPublic(own) && inherited.some(isPublic)) {
    faults.push(
      `${name} is inherited as one that browser code reads, so its override must be too.`,
    );
  }
  const winner = replacing(own, inherited);
  const isSecret = inherited.some((each) => 'path' in each && each.spec.secret);
  return isSecret && 'path' in winner
    ? { ...winner, spec: { ...winner.spec, secret: true } }
    : winner;
}

/** One declaration for each name, from those of the extended schemas and the schema's own. */
export function mergeEntries(
  bases: readonly SchemaData[],
  own: readonly Entry[],
  overrides: readonly string[],
  faults: string[],
): Entry[] {
  const entriesOf = ({ variables, flags }: SchemaData): Entry[] => [...variables, ...flags];
  const byName = new Map<string, Entry[]>();
  // A set, since two bases may extend the same schema.
  for (const entry of new Set([...bases.flatMap(entriesOf), ...own])) {
    byName.set(nameOf(entry), [...(byName.get(nameOf(entry)) ?? []), entry]);
  }

  function describe(entry: Entry): string {
    const index = bases.findIndex((base) => entriesOf(base).includes(entry));
    const origin = entry.origin?.();
    return `${placeOf(entry)} of ${index < 0 ? 'this schema' : `extends[${index}]`}${origin ? ` (${origin})` : ''}`;
  }

  function settle(name: string, all: Entry[]): Entry[] {
    if (all.length === 1) return all;
    const [mine, twin] = all.filter((entry) => own.includes(entry));
    if (mine && twin) {
      faults.push(
        `${placeOf(mine)} and ${placeOf(twin)} both give the name ${name}. Remove or rename one.`,
      );
      return [mine];
    }
    // One base may have overridden what another still brings.
    const rivals = all.filter(
      (entry) => !all.some(({ replaces }) => replaces?.some((each) => each === entry)),
    );
    if (mine && overrides.includes(name)) {
      return [
        override(
          mine,
          rivals.filter((entry) => entry !== mine),
          faults,
        ),
      ];
    }
    const [first, ...rest] = rivals;
    if (!first) return [];
    for (const second of rest) {
      const difference = findDifference(first, second);
      if (!difference) continue;
      const remedy = mine ? 'add' : 'declare it in this schema and add';
      faults.push(
        `${describe(first)} and ${describe(second)} both give the name ${name}, and differ in ${difference}. Make them equal, or ${remedy} override: ['${name}'].`,
      );
    }
    return [rest.reduce(join, first)];
  }

  for (const name of overrides) {
    const all = byName.get(name) ?? [];
    if (all.length < 2 || !all.some((entry) => own.includes(entry))) {
      faults.push(
        `override lists ${name}, so both this schema and one that it extends must declare it.`,
      );
    }
  }
  return [...byName].flatMap(([name, all]) => settle(name, all));
}
