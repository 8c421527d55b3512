import { slots } from './browser/slots.js';
import { unpack } from './browser/unpack.js';
import type { EnvReader } from './read/readers.js';
import type { EnvSchema, FeatureValue, PublicKeys, TypesOf } from './schema/schema.js';

/** The Next and Vite plugins replace this name with the build's values. */
declare const __KEYRAIL_ENV__: unknown;

/**
 * The type of the browser's `flag()`. It takes no user, because the server has evaluated the flag.
 */
export type PublicFlagReader<Flags, Names extends keyof Flags> = <Name extends Names>(
  name: Name,
) => FeatureValue<Flags[Name]>;

/** What `createPublicEnv` returns. */
export interface PublicReaders<Values, Flags> {
  /** Returns a public or shared variable's value, converted as it is on the server. */
  env: EnvReader<Values, keyof Values>;
  /** Returns a public flag's value, for the user that the server rendered the page for. */
  flag: PublicFlagReader<Flags, PublicKeys<Flags>>;
}

/**
 * Returns typed `env()` and `flag()` functions for browser code. Import the schema with `import
 * type`, so that it stays out of the bundle. The values come from `<PublicEnv>`, `publicScript`, or
 * the Next or Vite plugin.
 * @example
 * import type { schema } from './env.js';
 *
 * export const { env, flag } = createPublicEnv<typeof schema>();
 */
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
