import type { Get } from '@keyrail/core';
import type { Catalog, MessageType } from './catalog.js';
import type { AnyContext, InferContext, WidenContext } from './context.js';
import type { Message as Descriptor } from './message.js';
import type {
  MessageTakesNoParameters,
  MissingParameters,
  NotAnArrayMessage,
  UseListForAnArrayMessage,
  UseTranslateGroupForAGroup,
} from './problems.js';
import type { DefaultTagNames, NodesOf, RichParams } from './rich.js';
import type { InsteadOf } from './unknown-key.js';
import type { At, CommonKeysOf, Lookup, Sight } from './view.js';

// A call has one signature with parameters and one without, and each takes a string or a selector.
// Only one ever fits the number of arguments, so no mistake reads "No overload matches this call".
// A right string key costs one look-up and one comparison; all else is behind `Explain`.

/** The name is for the error that a plain `string` gets. */
type SelectorOrKeyNarrowedWithHas<Tree, Leaf> = ($: Tree) => Leaf;

// What a key must lead to. A wrong selector's error shows these names.

interface TextMessage extends MessageType<'text'> {}
interface ArrayMessage extends MessageType<'list'> {}
export interface MessageThatNeedsNoParameters extends MessageType<'text', never> {}
interface ArrayThatNeedsNoParameters extends MessageType<'list', never> {}
interface MessageWithNoTagsOrParameters extends MessageType<'text', never, never> {}
interface MessageWithOnlyDefaultTags<Names> extends MessageType<'text', never, Names> {}

/** What a selector is taken to give until its body has been read. */
interface Pending extends MessageType<never, never, never> {}

type Info<Message> = Message extends MessageType ? Message['~message'] : Pending['~message'];

/** The parameters that suit every one of the messages, or `unknown` where none takes any. */
export type Accepted<Message> = [Info<Message>] extends [
  { accepts: (params: infer Params) => void },
]
  ? Params
  : never;

/** What keeps a message from being a `Fit`. */
type Problem<
  Message extends MessageType,
  Fit extends MessageType,
> = Message['~message']['kind'] extends Fit['~message']['kind']
  ? MissingParameters<
      Message['~message']['needs'] | Exclude<Message['~message']['tags'], Fit['~message']['tags']>
    >
  : Fit extends ArrayMessage
    ? NotAnArrayMessage
    : UseListForAnArrayMessage;

type CheckString<S extends Sight, Key extends string, Fit extends MessageType, Message> = [
  Message,
] extends [Fit]
  ? Key
  : [Message] extends [MessageType]
    ? Key & Problem<Message & MessageType, Fit>
    : [Fit, Get<S['tree'], Key>] extends [ArrayMessage, object]
      ? UseTranslateGroupForAGroup
      : InsteadOf<S, Key>;

/** `Key` is `any` where the compiler compares a translator with a plain function type. */
type CheckWide<S extends Sight, Key, Fit> = Key extends unknown
  ? 0 extends 1 & Key
    ? CommonKeysOf<S, Fit>
    : never
  : never;

/**
 * The argument's type for a selector (which leaves `Key` as `string`), a joined key or a mistake.
 * Distributing over `Key`, and `NoInfer`, keep the compiler from building the unions in advance.
 */
type Explain<
  S extends Sight,
  Key extends string,
  Fit extends MessageType,
  Leaf,
> = Key extends unknown
  ? string extends Key
    ? SelectorOrKeyNarrowedWithHas<S['tree'], Leaf> | NoInfer<CheckWide<S, Key, Fit>>
    : NoInfer<CheckString<S, Key, Fit, Lookup<S, Key>>>
  : never;

type MessageOf<S extends Sight, Key extends string, Leaf> = string extends Key
  ? Leaf
  : Lookup<S, Key>;

type Shown<Params, Message, Bare> = 0 extends 1 & Message
  ? object
  : [Params] extends [never]
    ? unknown
    :
        | (unknown extends Params ? MessageTakesNoParameters : Params)
        | ([Message] extends [Bare] ? undefined : never);

type ParamsOf<Message, Bare> = Shown<Accepted<Message>, Message, Bare>;

type RichParamsOf<Message, Bare extends MessageType> = Shown<
  RichParams<Accepted<Message>, Info<Message>['tags'], Bare['~message']['tags']>,
  Message,
  Bare
>;

// These stand beside the usual parameters, which so still take a context whose type is generic.

type WideParamsOf<Message, Context> = [Context] extends [undefined]
  ? never
  : NoInfer<WidenContext<Accepted<Message>, Context>>;

type WideRichParamsOf<Message, Context, Optional> = [Context] extends [undefined]
  ? never
  : NoInfer<RichParams<WidenContext<Accepted<Message>, Context>, Info<Message>['tags'], Optional>>;

/** `Params`. The first branch is never taken: it is where the compiler infers `Given`. */
type Noting<Given, Params> = Given extends never ? Given : Params;

// `Table` and `Prefix` are parts of `S`, given apart so that no call has to fetch them.

interface Call<
  S extends Sight,
  Table,
  Prefix extends string,
  Fit extends MessageType,
  Bare extends MessageType,
  Result,
> {
  /**
   * Translates a message that needs no parameters.
   *
   * @param key A key, or a selector such as `($) => $.cart.title`.
   */
  <Key extends string>(
    key: At<Table, `${Prefix}${Key}`> extends Bare ? Key : Explain<S, Key, Bare, Bare>,
  ): Result;
  /**
   * Translates a message with its parameters.
   *
   * @param key A key, or a selector such as `($) => $.cart.items`.
   * @param params The values for its placeholders, and `count` or `context` to choose a form.
   */
  <Key extends string, Leaf extends Fit = Pending & Fit, Context extends AnyContext = undefined>(
    key: At<Table, `${Prefix}${Key}`> extends Fit ? Key : Explain<S, Key, Fit, Leaf>,
    params:
      | NoInfer<ParamsOf<MessageOf<S, Key, Leaf>, Bare>>
      | WideParamsOf<MessageOf<S, Key, Leaf>, Context>
      | InferContext<Context>,
  ): Result;
}

export interface TextCall<S extends Sight>
  extends Call<S, S['messages'], S['prefix'], TextMessage, MessageThatNeedsNoParameters, string> {}

export interface ListCall<S extends Sight>
  extends Call<S, S['messages'], S['prefix'], ArrayMessage, ArrayThatNeedsNoParameters, string[]> {}

/** As `TextCall`, but its result remembers the key. */
export interface MessageCall<
  S extends Sight,
  C extends Catalog,
  Bare extends MessageType = MessageThatNeedsNoParameters,
> {
  /** Creates a message from a full key or a selector that needs no parameters. */
  <Key extends string>(
    key: At<S['messages'], Key> extends Bare ? Key : Explain<S, Key, Bare, Bare>,
  ): Descriptor<C, NoInfer<Key>>;
  /** Creates a message from a full key or a selector, and its parameters. */
  <Key extends string, Leaf extends TextMessage = Pending, Context extends AnyContext = undefined>(
    key: At<S['messages'], Key> extends TextMessage ? Key : Explain<S, Key, TextMessage, Leaf>,
    params:
      | NoInfer<ParamsOf<MessageOf<S, Key, Leaf>, Bare>>
      | WideParamsOf<MessageOf<S, Key, Leaf>, Context>
      | InferContext<Context>,
  ): Descriptor<C, NoInfer<Key>>;
}

export interface RichCall<
  S extends Sight,
  Defaults = unknown,
  Bare extends MessageType = [keyof Defaults] extends [never]
    ? MessageWithNoTagsOrParameters
    : MessageWithOnlyDefaultTags<DefaultTagNames<Defaults>>,
> {
  /** Translates a message into strings and nodes. Its tags use the default renderers. */
  <Key extends string>(
    key: At<S['messages'], `${S['prefix']}${Key}`> extends Bare ? Key : Explain<S, Key, Bare, Bare>,
  ): (string | NodesOf<Defaults>)[];
  /**
   * Translates a message into strings and nodes.
   *
   * @param params The values for its placeholders, and a function for each tag.
   */
  <
    Key extends string,
    Leaf extends TextMessage = Pending,
    Given = unknown,
    Context extends AnyContext = undefined,
  >(
    key: At<S['messages'], `${S['prefix']}${Key}`> extends TextMessage
      ? Key
      : Explain<S, Key, TextMessage, Leaf>,
    params:
      | Noting<Given, NoInfer<RichParamsOf<MessageOf<S, Key, Leaf>, Bare>>>
      | WideRichParamsOf<MessageOf<S, Key, Leaf>, Context, Bare['~message']['tags']>
      | InferContext<Context>,
  ): (string | NodesOf<Given> | NodesOf<Defaults>)[];
}
