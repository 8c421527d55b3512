import { type Message, messagesOf } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { needsOf, signatureOf, textOf } from '../catalog/signature.js';
import { hasIcuSyntax } from '../message/syntaxes/icu.js';
import { allNodes, type MessageNode } from '../message/tree.js';
import { memo } from './memo.js';
import { referencesOf } from './requires.js';

/** A quick test. Most texts fail it, and so need no parsing. */
export function mayHaveParts({ syntax, options }: CatalogModel): (text: string) => boolean {
  if (syntax.name === 'icu') return hasIcuSyntax;
  const { prefix = '{{', nestingPrefix = '$t(' } = options.i18next?.interpolation ?? {};
  return (text) => text.includes(prefix) || text.includes('<') || text.includes(nestingPrefix);
}

/** Whether a text has a value of its own that a call must give. */
function needsOwnValues(model: CatalogModel, nodes: MessageNode[]): boolean {
  const defaults = model.options.i18next?.interpolation?.defaultVariables ?? {};
  return allNodes(nodes).some(
    (node) =>
      node.type !== 'tag' &&
      node.type !== 'reference' &&
      !Object.hasOwn(defaults, node.name.split('.')[0] ?? ''),
  );
}

/**
 * Those of some messages whose references lead to a value or a plural. Only these need a signature,
 * which for each link of a long chain would walk the links after it.
 */
function reachingValues(model: CatalogModel, messages: Message[]): Set<Message> {
  const referrers = new Map(messages.map((message): [Message, Message[]] => [message, []]));
  const reaching = new Set<Message>();
  // The iterator of a map or a set also visits what is added on the way.
  for (const message of referrers.keys()) {
    const needs = message.forms.flatMap((form) =>
      needsOf(model, message.file, textOf(model, message, form)),
    );
    const links = needs.filter((need) => need.type === 'reference');
    const inlines = links.flatMap(({ reference }) => [...reference.target, ...reference.options]);
    const hasValue = [...needs, ...inlines].some(
      (each) => typeof each !== 'string' && each.type === 'value',
    );
    if (hasValue || message.cardinal || message.ordinal) reaching.add(message);
    for (const target of [
      ...links.flatMap(({ targets }) => targets),
      ...(message.contexts?.values() ?? []),
    ]) {
      if (!referrers.has(target)) referrers.set(target, []);
      referrers.get(target)?.push(message);
    }
  }
  for (const message of reaching)
    for (const each of referrers.get(message) ?? []) reaching.add(each);
  return reaching;
}

function findPlainPaths(model: CatalogModel, file: LocaleFile): Set<string> {
  const hasParts = mayHaveParts(model);
  const paths = new Set<string>();
  const referring: Message[] = [];
  for (const message of messagesOf(model, file).values()) {
    const text = message.forms.length === 1 && file.texts.get(message.path);
    if (!text) continue;
    if (hasParts(text)) {
      const { nodes } = model.syntax.parse(text, file.locale);
      if (needsOwnValues(model, nodes)) continue;
      if (allNodes(nodes).some(({ type }) => type === 'reference')) referring.push(message);
    }
    paths.add(message.path);
  }
  const reaching = reachingValues(model, referring);
  for (const message of referring.filter((each) => reaching.has(each))) {
    const { parameters } = signatureOf(model, message);
    if ([...parameters.values()].some(({ required }) => required)) paths.delete(message.path);
  }
  return paths;
}

/** The paths of a source file for which `t.has` is true. */
export function plainPathsOf(model: CatalogModel, file: LocaleFile): Set<string> {
  // Through references, the answer also depends on other files.
  const inputs = referencesOf(model, file).length > 0 ? [model] : [];
  return memo(file, 'plain paths', inputs, () => findPlainPaths(model, file));
}
