import { maxReferenceDepth } from '../message/targets.js';
import {
  allNodes,
  type Inline,
  type Placeholder,
  type Reference,
  type Tag,
} from '../message/tree.js';
import { type Message, messagesOf, sourceFiles } from './messages.js';
import type { CatalogModel, LocaleFile } from './model.js';
import { splitPluralForm } from './plurals.js';
import {
  describeReference,
  matchesDynamic,
  type ReferenceInfo,
  unknownValue,
} from './references.js';

/** Stands for a format where a value goes into a reference's key or options, and so must be text. */
export const inReference = '$t';

export interface Parameter {
  /** The first format of each place that it stands in, in lower case; `''` for none. */
  formats: Set<string>;
  required: boolean;
}

/** What a call needs, for one context of a message, through all its forms and references. */
export interface Signature {
  /** By name as written, such as `user.name`. A plural adds `count`. */
  parameters: Map<string, Parameter>;
  tags: Set<string>;
  cardinal: boolean;
  ordinal: boolean;
  /** The contexts of the message and of those that inherit its context through a reference. */
  contexts: Set<string>;
  /** False where there is no text without a context. */
  complete: boolean;
}

/** How a message is reached. */
interface Route {
  context: string | undefined;
  /** The parameters that references on the way have given. */
  given: string[];
  /** False behind a dynamic key, where it is not known which message will be used. */
  certain: boolean;
  depth: number;
}

const formatName = (format: string): string => (/^[\w-]*/.exec(format)?.[0] ?? '').toLowerCase();

/** The source messages that a reference points at: one at most, unless its key is dynamic. */
function resolve(model: CatalogModel, { addresses, dynamic }: ReferenceInfo): Message[] {
  for (const [namespace, path] of addresses) {
    const found = [...sourceFiles(model).values()]
      .filter((file) => matchesDynamic(namespace, file.namespace))
      .flatMap((file): Message | Message[] => {
        const messages = messagesOf(model, file);
        if (dynamic)
          return [...messages.values()].filter((each) => matchesDynamic(path, each.path));
        // A reference may name one plural form.
        const form: Message = {
          file,
          path,
          kind: 'text',
          forms: [path],
          cardinal: false,
          ordinal: false,
        };
        return messages.get(path) ?? (file.texts.has(path) ? form : []);
      });
    if (found.length > 0) return found;
  }
  return [];
}

/** The text of a form. i18next shows the key where there is none, and fills its placeholders. */
export function textOf(model: CatalogModel, { file, path }: Message, form: string): string {
  const base = splitPluralForm(form, model.syntax.pluralSeparator)?.base;
  return file.texts.get(form) || (base === path ? path : form);
}

/** What a signature takes from one text. */
type Need = Placeholder | Tag | Link;

interface Link extends ReferenceInfo {
  type: 'reference';
  reference: Reference;
  targets: Message[];
}

/** By namespace and text. Each link of a chain of references is met by all that come before it. */
const knownNeeds = new WeakMap<CatalogModel, Map<string, Need[]>>();

export function needsOf(
  model: CatalogModel,
  { namespace, locale }: LocaleFile,
  text: string,
): Need[] {
  const known = knownNeeds.get(model) ?? new Map<string, Need[]>();
  knownNeeds.set(model, known);
  const id = `${locale}/${namespace}\0${text}`;
  const needs =
    known.get(id) ??
    allNodes(model.syntax.parse(text, locale).nodes).flatMap((node): Need | [] => {
      if (node.type !== 'reference')
        return node.type === 'value' || node.type === 'tag' ? node : [];
      const info = describeReference(model, namespace, node);
      return { type: 'reference', reference: node, ...info, targets: resolve(model, info) };
    });
  known.set(id, needs);
  return needs;
}

export function signatureOf(model: CatalogModel, message: Message, context?: string): Signature {
  const signature: Signature = {
    parameters: new Map(),
    tags: new Set(),
    cardinal: false,
    ordinal: false,
    contexts: new Set(),
    complete: true,
  };
  const visited = new Set<string>();

  function need(name: string, format: string, route: Route): void {
    if (!name || route.given.includes(name.split('.')[0] ?? name)) return;
    const parameter = signature.parameters.get(name) ?? { formats: new Set(), required: false };
    signature.parameters.set(name, parameter);
    parameter.formats.add(format);
    const defaults = model.options.i18next?.interpolation?.defaultVariables ?? {};
    parameter.required ||= route.certain && !Object.hasOwn(defaults, name.split('.')[0] ?? name);
  }

  const needValue = ({ name, format }: Placeholder, route: Route): void =>
    need(name, formatName(format), route);

  function follow({ reference, options, dynamic, targets }: Link, route: Route): void {
    const inlines: Inline[] = [...reference.target, ...reference.options];
    inlines.forEach((part, index) => {
      if (typeof part === 'string') return;
      const before = inlines[index - 1];
      const isCount = typeof before === 'string' && /["']count["']\s*:\s*$/.test(before);
      if (isCount) need(part.name, 'count', route);
      else need(part.name, formatName(part.format) || inReference, route);
    });
    const ownContext = 'context' in options ? String(options['context']) : undefined;
    const next: Route = {
      context: ownContext ?? route.context,
      given: [...new Set([...route.given, ...Object.keys(options)])].sort(),
      certain: route.certain && !dynamic,
      depth: route.depth + 1,
    };
    for (const target of targets) {
      visit(target, next);
      if (!ownContext?.includes(String(unknownValue))) continue;
      for (const context of target.contexts?.keys() ?? []) visit(target, { ...next, context });
    }
  }

  function visit(base: Message, route: Route): void {
    const { file, path } = base;
    const id = `${file.namespace}\0${path}\0${route.context}\0${route.given}\0${route.certain}`;
    if (route.depth > maxReferenceDepth || visited.has(id)) return;
    visited.add(id);

    const variant = route.context === undefined ? undefined : base.contexts?.get(route.context);
    const current = variant ?? base;
    if (route.certain && !route.given.includes('context')) {
      for (const name of base.contexts?.keys() ?? []) signature.contexts.add(name);
      if (current.forms.length === 0 && current.contexts) signature.complete = false;
    }
    if (current.cardinal || current.ordinal) need('count', 'count', route);
    if (route.certain && !route.given.includes('ordinal')) {
      signature.cardinal ||= current.cardinal;
      signature.ordinal ||= current.ordinal;
    }
    for (const form of current.forms) {
      const text = textOf(model, current, form);
      for (const node of needsOf(model, file, text)) {
        if (node.type === 'reference') follow(node, route);
        else if (node.type === 'value') needValue(node, route);
        else if (node.type === 'tag' && route.certain && (node.close || node.open !== '<br>'))
          signature.tags.add(node.name);
      }
    }
    // A locale that lacks the context shows its text for the bare key.
    if (variant) visit(base, { ...route, context: undefined, certain: false });
  }

  visit(message, { context, given: [], certain: true, depth: 0 });
  return signature;
}

/** What a plural needs when it is called without a `count`, where it has a text with no suffix. */
export function bareSignatureOf(model: CatalogModel, message: Message): Signature | undefined {
  const { path, forms, cardinal, ordinal } = message;
  if (!(cardinal || ordinal) || !forms.includes(path)) return undefined;
  return signatureOf(model, { ...message, forms: [path], cardinal: false, ordinal: false });
}
