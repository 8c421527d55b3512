import type { MessageType } from './catalog.js';
import type {
  MessageNotGroup,
  MessageTakesNoParameters,
  MissingParameters,
  NarrowToAKeyWithHas,
  NotAnArrayMessage,
  UseListForAnArrayMessage,
} from './problems.js';
import type { NodesOf, RichParams } from './rich.js';
import type { Closest, KeysOf, Lookup } from './view.js';

// Strings and selectors share one signature, because with overloads every mistake would read "No
// overload matches this call". docs/architecture.md explains the shape.

export type Selector<Tree, Leaf = unknown> = ($: Tree) => Leaf;

/** What the key is taken for until a selector's body has been read. */
interface Pending {
  '~message': { kind: never; accepts: (params: never) => void; needs: never; tags: never };
}

type Info<Message> = Message extends MessageType ? Message['~message'] : Pending['~message'];

export type InfoOf<Table, Own extends string, Joined, Key> = Key extends string
  ? Info<Lookup<Table, Own, Joined, Key>>
  : Key extends Selector<never, infer Leaf>
    ? Info<Leaf>
    : never;

/** The parameters that suit every one of the messages, or `unknown` where none takes any. */
export type Accepted<Infos> = [Infos] extends [{ accepts: (params: infer Params) => void }]
  ? Params
  : never;

type Mode = 'text' | 'list' | 'rich';

/** `true`, or what is wrong with calling this message in this way. */
type Verdict<Message, How extends Mode, HasParams> = Message extends MessageType
  ? Message['~message']['kind'] extends (How extends 'list' ? 'list' : 'text')
    ? HasParams extends true
      ? true
      : Needs<
          Message['~message']['needs'] | (How extends 'rich' ? Message['~message']['tags'] : never)
        >
    : How extends 'list'
      ? NotAnArrayMessage
      : UseListForAnArrayMessage
  : MessageNotGroup;

type Needs<Names> = [Names] extends [never] ? true : MissingParameters<Names>;

type CheckString<Table, Own extends string, Joined, Key extends string, Message, How extends Mode, HasParams> = [Message] extends [MessageType]
  ? Verdict<Message, How, HasParams> extends true
    ? Key
    : Key & Verdict<Message, How, HasParams>
  : string extends Key
    ? Key & NarrowToAKeyWithHas
    : Closest<KeysOf<Table, Own, Joined>, Key>;

type CheckSelector<Key, How extends Mode, HasParams> = Key extends Selector<never, infer Leaf>
  ? Verdict<Leaf, How, HasParams> extends true
    ? Key
    : Exclude<Verdict<Leaf, How, HasParams>, true>
  : never;

/** `Key` if the call is right. `NoInfer` also keeps the compiler from expanding the other branches. */
type CheckKey<Table, Own extends string, Joined, Key, How extends Mode, HasParams> = Key extends string
  ? NoInfer<CheckString<Table, Own, Joined, Key, Lookup<Table, Own, Joined, Key>, How, HasParams>>
  : Key extends never
    ? Key
    : NoInfer<CheckSelector<Key, How, HasParams>>;

/** The middle branch is never taken. It is where the compiler infers `Given` from the arguments. */
type Arguments<Params, Given> = Given extends []
  ? [params?: Params]
  : Given extends never
    ? Given
    : [params: Params];

type Shown<Params> = [Params] extends [never]
  ? unknown
  : unknown extends Params
    ? MessageTakesNoParameters
    : Params;

export interface Call<Table, Own extends string, Joined, Tree, How extends Mode, Result> {
  <Key extends string | Selector<Tree> = Selector<Tree, Pending>, Given extends unknown[] = [unknown]>(
    key: CheckKey<Table, Own, Joined, Key, How, Given extends [] ? false : true>,
    ...params: Arguments<NoInfer<Shown<Accepted<InfoOf<Table, Own, Joined, Key>>>>, Given>
  ): Result;
}

type ShownRich<Infos> = Shown<RichParams<Accepted<Infos>, Infos[keyof Infos & 'tags']>>;

export interface RichCall<Table, Own extends string, Joined, Tree> {
  <Key extends string | Selector<Tree> = Selector<Tree, Pending>, Given extends unknown[] = [unknown]>(
    key: CheckKey<Table, Own, Joined, Key, 'rich', Given extends [] ? false : true>,
    ...params: Arguments<NoInfer<ShownRich<InfoOf<Table, Own, Joined, Key>>>, Given>
  ): (string | NodesOf<Given[0]>)[];
}
