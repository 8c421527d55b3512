/**
 * The content of a tag, which `t.rich` passes to the tag's renderer: strings, and the nodes of
 * values and inner tags. The items are typed as `never`, so that they fit any framework's children.
 */
export interface RichChildren extends Array<never> {}

type Renderer = (children: RichChildren) => unknown;

/** A value that is shown as it is may also be a node. The generator types others more narrowly. */
type OrNode<Value> = unknown extends Value
  ? Renderer | NonNullable<unknown> | null | undefined
  : [Value] extends [string | number | bigint | undefined]
    ? string | number | bigint extends Value
      ? Value | object | boolean | null | undefined
      : Value
    : Value;

type Values<Params> = { [Name in keyof Params]: OrNode<Params[Name]> };

/**
 * Renderers by tag name, for the `tags` option of `createI18n`.
 *
 * @example
 * const tags = { b: (inner) => <b>{inner}</b> } satisfies TagRenderers;
 */
export type TagRenderers = Record<string, (children: RichChildren) => unknown>;

/** `{ b: … }` gives `'b' | '<b>'`, the second for a message that also has a value named `b`. */
export type DefaultTagNames<Defaults, Name = keyof Defaults> = Name extends string | number
  ? `${Name}` | `<${Name}>`
  : never;

/** A call may leave out the tags that have a default. */
type Renderers<Tags, Optional> = {
  [Name in Exclude<Tags, Optional> & string]: (children: RichChildren) => unknown;
} & { [Name in Tags & Optional & string]?: (children: RichChildren) => unknown };

/** Written out as one object, so that an error lists all that is missing. */
type Merge<Parts> = Parts extends unknown ? { [Name in keyof Parts]: Parts[Name] } : never;

export type RichParams<Params, Tags, Optional = never> = [Params] extends [never]
  ? never
  : unknown extends Params
    ? [Tags] extends [never]
      ? unknown
      : Merge<Renderers<Tags, Optional>>
    : Merge<Values<Params> & Renderers<Tags, Optional>>;

type NodeOf<Value> = Value extends (children: never) => infer Node
  ? Node
  : Value extends Date | readonly string[]
    ? never
    : Value extends { type: unknown } | { nodeType: unknown }
      ? Value
      : never;

/** The nodes that a call's parameters can put into the result. */
export type NodesOf<Params> = Params extends object ? NodeOf<Params[keyof Params]> : never;
