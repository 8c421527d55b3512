// What `translateGroup` takes and gives, read from the nested keys. Only its calls pay for these.
import type { Get } from '@keyrail/core';
import type { Accepted } from './call.js';
import type { MessageType } from './catalog.js';
import type { NotAGroup } from './problems.js';
import type { NamesOf } from './view.js';

/** How generated code marks an array, since an object's names may be numbers too. */
interface ArrayNode {
  '~array': true;
}

/** The names that any of a union of nodes has. */
type AnyName<Node> = Node extends unknown ? NamesOf<Node> : never;

type ChildOf<Node, Name> = Node extends unknown ? Node[Name & keyof Node] : never;

/** A key that exists only with a context, as `left` for `left_male`, has no text of its own. */
type WithText<Node> =
  Node extends MessageType<'text', 'context'>
    ? Accepted<Node> extends { context: infer Context }
      ? string extends Context
        ? Node
        : never
      : Node
    : Node;

type NamesWithText<Node, Name> = Name extends unknown
  ? [WithText<ChildOf<Node, Name>>] extends [never]
    ? never
    : Name
  : never;

/** One object for a union of groups, such as an array's items. A name that some lack is optional. */
type Fields<Group> = [Group] extends [never]
  ? never
  : { [Name in NamesWithText<Group, NamesOf<Group>>]: Texts<ChildOf<Group, Name>> } & {
        [Name in NamesWithText<Group, Exclude<AnyName<Group>, NamesOf<Group>>>]?: Texts<
          ChildOf<Group, Name>
        >;
      } extends infer Whole
    ? { [Name in keyof Whole]: Whole[Name] }
    : never;

type Items<List> = [List] extends [never] ? never : Texts<ChildOf<List, AnyName<List>>>[];

/** `defineCatalog` has a third kind, for an array of objects that it cannot look into. */
type TextOf<Message> =
  Message extends MessageType<'text'>
    ? string
    : Message extends MessageType<'list'>
      ? string[]
      : unknown;

/** The nodes of `{ faq: [{ q: '…' }] }` give `{ faq: { q: string }[] }`. */
export type Texts<Node> =
  | TextOf<Extract<Node, { '~message': unknown }>>
  | Items<Extract<Node, ArrayNode>>
  | Fields<Exclude<Node, { '~message': unknown } | ArrayNode>>;

/** A flat catalog's key may be a text and a group. At the top it is the group, and below the text. */
type AsGroup<Node> = Node extends MessageType<'text'> ? Omit<Node, '~message'> : Node;

/** The node that a key or else a selector leads to. */
export type GroupAt<Tree, Key extends string, Selected> = AsGroup<
  unknown extends Selected ? ([Key] extends [never] ? unknown : Get<Tree, Key>) : Selected
>;

type MessagesIn<Node> = Node extends { '~message': unknown }
  ? WithText<Node>
  : Node extends unknown
    ? { [Name in NamesOf<Node>]: MessagesIn<Node[Name]> }[NamesOf<Node>]
    : never;

type ArgumentsFor<Messages> =
  unknown extends Accepted<Messages>
    ? []
    : [Messages] extends [MessageType<'text' | 'list', never>]
      ? [params?: Accepted<Messages>]
      : [params: Accepted<Messages>];

/** The parameters of all the messages in a group. A selector is `unknown` until it has been read. */
export type GroupArguments<Node> = unknown extends Node
  ? [params?: unknown]
  : ArgumentsFor<MessagesIn<Node>>;

/** What a selector's result must also be, so that one of a text does not compile. */
export type CheckGroup<Node> =
  Node extends MessageType<'text'>
    ? [NamesOf<Node>] extends [never]
      ? NotAGroup
      : unknown
    : unknown;
