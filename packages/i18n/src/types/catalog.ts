/** What the types know of one message. Generated code declares interfaces of this shape. */
export interface MessageType<Kind = 'text' | 'list', Needs = string, Tags = string> {
  '~message': {
    kind: Kind;
    /** A function, so that a union of messages needs the parameters of all. `unknown` for none. */
    accepts: (params: never) => void;
    /** The names that a call cannot leave out, as text for an error, or `never`. */
    needs: Needs;
    tags: Tags;
  };
}

/**
 * Any catalog, from `keyrail generate` or `defineCatalog`. Use it as a constraint. For the type
 * that has your keys, import `Catalog` from the generated module.
 */
export interface Catalog {
  /** The format of the generated output. */
  readonly version: 1 | 2;
  /** The locale that the types come from, and that every other falls back to. */
  readonly source: string;
  /** All the locales of the catalog, including the source locale. */
  readonly locales: readonly string[];
  /** Exists only for the compiler. */
  readonly '~types'?: {
    /** A `MessageType` for each full key. */
    messages: object;
    /** The same, nested, for selectors. */
    keys: object;
    /** Every namespace and group. */
    scope: string;
  };
}

export type TypesOf<C extends Catalog> = NonNullable<C['~types']>;

/** The locales of a catalog, as a union such as `'en' | 'de'`. */
export type Locale<C extends Catalog> = C['locales'][number];

/**
 * The namespaces and groups of a catalog, as a union such as `'shop' | 'shop.cart'`. These are the
 * values that `scope` and `join` accept.
 */
export type Scope<C extends Catalog> = TypesOf<C>['scope'];
