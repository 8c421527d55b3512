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

/** What `keyrail generate` writes and `defineCatalog` returns. */
export interface Catalog {
  /** The format of the generated output. */
  readonly version: 1 | 2;
  /** The locale that the types come from, and that every other falls back to. */
  readonly source: string;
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

/** The locales that a catalog has files for. */
export type Locale<C extends Catalog> = C['locales'][number];

/** The namespaces and groups that a translator can be scoped to or joined with. */
export type Scope<C extends Catalog> = TypesOf<C>['scope'];
