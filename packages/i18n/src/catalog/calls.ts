import { maxReferenceDepth } from '../message/targets.js';
import type { CodeFacts, MessageCall } from './code-facts.js';
import { allLinks, type Link, resolveLink } from './links.js';
import { type Message, sourceMessageAt } from './messages.js';
import type { CatalogModel } from './model.js';

/** `unseen` stands for the calls of a text that refers to the message, where none of them is known. */
export interface Call extends Omit<MessageCall, 'kind'> {
  kind: MessageCall['kind'] | 'unseen';
}

/** A link to a message, and the path that it names. */
interface Referrer {
  link: Link;
  path: string;
}

const referrerIndexes = new WeakMap<CatalogModel, Map<Message, Referrer[]>>();

function indexReferrers(model: CatalogModel): Map<Message, Referrer[]> {
  const index = new Map<Message, Referrer[]>();
  const seen = new Set<string>();
  const isInSource = (link: Link): number => Number(link.file.locale === model.source);
  // Translations mostly repeat the source's links, which then stand for them.
  for (const link of allLinks(model).sort((a, b) => isInSource(b) - isInSource(a))) {
    const id = `${link.file.namespace}\0${link.path}\0${link.reference.text}`;
    if (link.dynamic || seen.has(id)) continue;
    seen.add(id);
    for (const { file, path } of resolveLink(model, link, link.file.locale) ?? []) {
      const message = sourceMessageAt(model, file.namespace, path);
      if (!message) continue;
      const referrers = index.get(message) ?? [];
      index.set(message, referrers);
      referrers.push({ link, path });
    }
  }
  return index;
}

function referrersOf(model: CatalogModel, message: Message): Referrer[] {
  const index = referrerIndexes.get(model) ?? indexReferrers(model);
  referrerIndexes.set(model, index);
  return index.get(message) ?? [];
}

/** All that is known of such calls is that they fill the text's own placeholders. */
function unseenCall(model: CatalogModel, { file, path }: Link): Call {
  const names = model.syntax
    .split(file.texts.get(path) ?? '')
    .flatMap((part) => (typeof part === 'string' || part.type !== 'value' ? [] : part.name));
  const passed = new Set(names);
  return { kind: 'unseen', path, passed, tags: new Set(), isOpen: false, namespaces: undefined };
}

const idOf = ({ kind, path, passed, tags, isOpen, namespaces }: Call): string =>
  JSON.stringify([kind, path, [...passed].sort(), [...tags].sort(), isOpen, namespaces]);

function collectCalls(
  model: CatalogModel,
  code: CodeFacts,
  message: Message,
  known: Map<Message, readonly Call[]>,
  depth: number,
): readonly Call[] {
  const cached = known.get(message);
  if (cached) return cached;
  const own = code.callsOf(message);
  // A cycle of references ends here.
  known.set(message, own);
  const inherited = new Map<string, Call>();
  for (const { link, path } of depth < maxReferenceDepth ? referrersOf(model, message) : []) {
    const from = sourceMessageAt(model, link.file.namespace, link.path);
    if (from === message) continue;
    const outer = from ? collectCalls(model, code, from, known, depth + 1) : [];
    const hasUnseen = !from || outer.length === 0 || code.isMentioned(from);
    for (const call of hasUnseen ? [...outer, unseenCall(model, link)] : outer) {
      const passed = new Set([...call.passed, ...Object.keys(link.options)]);
      // A link that only a translation has says nothing sure about the other locales.
      const isOpen = call.isOpen || link.file.locale !== model.source;
      const inner = { ...call, path, passed, isOpen };
      inherited.set(idOf(inner), inner);
    }
  }
  const calls = inherited.size > 0 ? [...own, ...inherited.values()] : own;
  known.set(message, calls);
  return calls;
}

const caches = new WeakMap<
  CatalogModel,
  { code: CodeFacts; known: Map<Message, readonly Call[]> }
>();

/** The calls that show a source message: its own, and those that reach it through a `$t()`. */
export function callsOf(model: CatalogModel, code: CodeFacts, message: Message): readonly Call[] {
  const cached = caches.get(model);
  const cache = cached?.code === code ? cached : { code, known: new Map() };
  caches.set(model, cache);
  return collectCalls(model, code, message, cache.known, 0);
}

/** The calls that may show the text at a path, in any locale. One that names another form does not. */
export function callsAt(
  model: CatalogModel,
  code: CodeFacts,
  namespace: string,
  path: string,
): Call[] {
  const message = sourceMessageAt(model, namespace, path);
  if (!message) return [];
  return callsOf(model, code, message).filter(
    (call) =>
      call.path === path || call.path === message.path || !message.forms.includes(call.path),
  );
}

/** Whether some call, seen or not, may give a message this option. */
export function mayBePassed(code: CodeFacts, message: Message, name: string): boolean {
  return (
    code.callsOf(message).some(({ passed, isOpen }) => isOpen || passed.has(name)) ||
    code.isMentioned(message)
  );
}
