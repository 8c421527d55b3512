import type { FeaturePart, Message, TagPart, ValuePart } from './compiled.js';
import { findPath } from './find-path.js';
import type { Call, Feature, Output } from './source.js';

const isDefined = (value: unknown): boolean => value !== undefined;

/** A parameter, which may be nested, or else the default variable of that name. */
export function readValue(name: string, { params, context }: Call): unknown {
  const given = params[name];
  if (typeof given === 'string' || typeof given === 'number') return given;
  const defaults = context.source.syntax.interpolation?.defaultVariables;
  const value = findPath(params, name, isDefined, Boolean);
  return isDefined(value) ? value : findPath(defaults, name, isDefined, Boolean);
}

/** Adds a value as text, or in rich text as a node. It is never read as a message. */
export function addValue(output: Output, value: unknown, isRaw?: boolean): void {
  if (output.encode) output.text += output.encode(value, isRaw);
  else if (output.nodes && Object(value) === value) {
    output.nodes.push(output.text, value);
    output.text = '';
  } else if (!output.nodes || typeof value !== 'boolean') {
    // As in JSX, rich text shows nothing for a boolean.
    output.text += `${value ?? ''}`;
  }
}

function renderValue(part: ValuePart, call: Call, output: Output): void {
  const name = part[0];
  const value = readValue(name, call);
  // As in i18next, a value that was left out shows its placeholder, and an undefined one nothing.
  if (isDefined(value) || Object.hasOwn(call.params, name)) addValue(output, value, part[2]);
  else output.text += part[1] ?? `{{${name}}}`;
}

function renderTag({ name, children = '', written }: TagPart, call: Call, output: Output): void {
  const { params, context } = call;
  const own = (from: unknown): unknown => Object.hasOwn(Object(from), name) && Object(from)[name];
  const renderer =
    output.nodes &&
    [params[`<${name}>`], own(params), own(context.options.tags)].find(
      (each) => typeof each === 'function',
    );
  if (renderer) addValue(output, renderer(toNodes((inner) => render(children, call, inner))));
  else if (written) output.text += written;
  else for (const each of [`<${name}>`, children, `</${name}>`]) render(each, call, output);
}

export function render(message: Message, call: Call, output: Output): void {
  if (typeof message === 'string') {
    output.text += message;
    return;
  }
  for (const part of message) {
    if (typeof part === 'string') output.text += part;
    else if (Array.isArray(part)) renderValue(part, call, output);
    else if (part.type === 'tag') renderTag(part, call, output);
    // A source brings the feature for each type of part that it has.
    else (call.context.source.features[part.type] as Feature<FeaturePart>)(part, call, output);
  }
}

/** Renders the call's message. The path of a missing one may hold a user's text, so it is a value. */
export function renderCall(call: Call, output: Output): void {
  const { message, path, shown = path } = call.resolved;
  if (message === undefined) addValue(output, shown);
  else render(message, call, output);
}

/** Renders a message to a string of its own. */
export function toText(message: Message, call: Call, encode?: Output['encode']): string {
  const output: Output = { text: '', encode };
  render(message, call, output);
  return output.text;
}

/**
 * In development, React warns of an element without a key in an array, though a message's nodes
 * never move. It freezes elements there, so the key goes on a copy.
 */
function withKey(node: unknown, index: number): unknown {
  if (Object(node).key !== null || !Object.isFrozen(node)) return node;
  const key = { value: `${index}`, enumerable: true };
  return Object.defineProperties({}, { ...Object.getOwnPropertyDescriptors(node), key });
}

/** The strings and nodes that `write` puts into rich text. */
export function toNodes(write: (output: Output) => void): unknown[] {
  const output = { text: '', nodes: [] };
  write(output);
  return [...output.nodes, output.text].filter(Boolean).map(withKey);
}
