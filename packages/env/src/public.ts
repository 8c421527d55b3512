import { slots } from './browser/slots.js';
import { unpack } from './browser/unpack.js';
import type { EnvReader } from './read/readers.js';
import type { EnvSchema, FeatureValue, PublicKeys, TypesOf } from './schema/schema.js';

/** The Next and Vite plugins replace this name with the build's values. */
declare const __KEYRAIL_ENV__: unknown;

export type PublicFlagReader<Flags, Names extends keyof Flags> = <Name extends Names>(
  name: Name,
) => FeatureValue<Flags[Name]>;

export interface PublicReaders<Values, Flags> {
  env: EnvReader<Values, keyof Values>;
  /** The result for the user that the server rendered the page for. */
  flag: PublicFlagReader<Flags, PublicKeys<Flags>>;
}

/** Typed `env()` and `flag()` for browser code. Import the schema with `import type`. */
export function createPublicEnv<Schema extends EnvSchema>(): PublicReaders<
  TypesOf<Schema>['public'],
  TypesOf<Schema>['flags']
> {
  let last: string | undefined;
  let values: Map<string, unknown> | undefined;
  // The readers' types say what each name gives; the values have been checked on the server.
  const read = (name: PropertyKey, key = name as string): never => {
    const { page, shared, request } = slots();
    const text =
      (page ?? request?.() ?? shared?.()) ||
      (typeof __KEYRAIL_ENV__ === 'string' ? __KEYRAIL_ENV__ : '');
    // Kept, so that a list or an object is the same one at each read.
    if (text !== last) values = text ? unpack(text) : undefined;
    last = text;
    if (values?.has(key)) return values.get(key) as never;
    throw Error(
      `No public value for ${name as string}. Add <PublicEnv>, publicScript(), keyrail/next or keyrail/vite.`,
    );
  };
  return { env: (name) => read(name), flag: (name) => read(name, `?${name as string}`) };
}
