// A message's parameters are a union with a member for each context, such as
// `{ context?: 'male' } | { context: 'female'; name: string }`. Where `context` is optional, the
// member is that of the bare key, which serves every context that is not listed.

/** What a call may give as `context`, rightly or not. The constraint also keeps the compiler from widening a literal. */
export type AnyContext = string | number | boolean | null | undefined;

/**
 * Always `never`. The branch that is not taken is where the compiler infers `Context`. `| null`
 * stops the type from distributing, which would hide that branch and widen `'male'` to `string`.
 */
export type InferContext<Context> = Context | null extends never ? { context?: Context } : never;

type Listed<Params> = Params extends { context?: infer Name } ? Name & string : never;

type BareMember<Params> = Params extends unknown
  ? 'context' extends keyof Params
    ? undefined extends Params['context']
      ? Params
      : never
    : never
  : never;

type Overlap<A, B> = Extract<A, B> | Extract<B, A>;

type SelectedMembers<Params, Context> = Params extends unknown
  ? [Overlap<Listed<Params>, Context>] extends [never]
    ? never
    : Params
  : never;

/** `{ a: 1 } | { b: 2 }` gives `{ a: 1; b: 2; context?: Context }`. */
type AllOf<Members, Context> = (
  Members extends unknown
    ? (params: Omit<Members, 'context'>) => void
    : never
) extends (params: infer All) => void
  ? All & { context?: Context } extends infer Whole
    ? { [Name in keyof Whole]: Whole[Name] }
    : never
  : never;

/** Whether a context can be a listed one or none at all, and so is not simply misspelt. */
type IsPlausible<Params, Context> = [Context] extends [null | undefined]
  ? true
  : [Overlap<Listed<Params>, Context>] extends [never]
    ? false
    : true;

/**
 * The parameters for a `Context` that is wider than the listed ones: those of the bare key and of
 * each context that it may select. `never` for any other.
 */
export type WidenContext<Params, Context> = [Context] extends [Listed<Params> | undefined]
  ? never
  : [BareMember<Params>] extends [never]
    ? never
    : IsPlausible<Params, Context> extends true
      ? AllOf<BareMember<Params> | SelectedMembers<Params, Context>, Context>
      : never;
