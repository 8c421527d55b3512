import type { Message } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { signatureOf } from '../catalog/signature.js';
import { argumentsOf, tagsOf } from '../message/arguments.js';
import { icuParamsType } from './icu-params-type.js';
import { quote, unionOf } from './literal.js';
import { type ParamsType, paramsType } from './params-type.js';

/** An interface that fits `MessageType` in ../types/catalog.ts. Messages that are alike share one. */
export interface DeclaredType {
  name: string;
  declaration: string;
}

/** Two FNV-1a hashes with different multipliers. Loading node:crypto would take longer than all of them. */
function fingerprint(text: string): string {
  return [0x01000193, 0x5bd1e995]
    .map((multiplier) => {
      let hash = 0x811c9dc5;
      for (let at = 0; at < text.length; at++)
        hash = Math.imul(hash ^ text.charCodeAt(at), multiplier);
      return (hash >>> 0).toString(36).padStart(7, '0');
    })
    .join('');
}

function declare(
  name: string | undefined,
  kind: string,
  params: string,
  needs: string[],
  tags: string[],
): DeclaredType {
  const needed = needs.length > 0 ? quote(needs.join(', ')) : 'never';
  const body = `{ "~message": { kind: "${kind}"; accepts: (params: ${params}) => void; needs: ${needed}; tags: ${unionOf(tags)} } }`;
  // Named by content, so that an edit to one message leaves the other lines as they are.
  const id = name ?? `Message_${fingerprint(body)}`;
  return { name: id, declaration: `interface ${id} ${body}` };
}

const plain = declare('Plain', 'text', 'unknown', [], []);

export function isPlain(
  model: CatalogModel,
  { file, path, kind, forms, contexts }: Message,
): boolean {
  const text = file.texts.get(path);
  if (!text || kind !== 'text' || forms.length > 1 || contexts || text.includes('<')) return false;
  if (model.syntax.name === 'icu') return !text.includes('{');
  const { prefix = '{{', nestingPrefix = '$t(' } = model.options.i18next?.interpolation ?? {};
  return !text.includes(prefix) && !text.includes(nestingPrefix);
}

/** What a call gives a message. */
interface Inputs {
  params: ParamsType;
  /** The names of its values. */
  values: string[];
  tags: string[];
}

function i18nextInputs(model: CatalogModel, message: Message): Inputs {
  const bare = signatureOf(model, message);
  const contexts = new Map(
    Array.from(
      bare.contexts,
      (context) => [context, signatureOf(model, message, context)] as const,
    ),
  );
  const signatures = [bare, ...contexts.values()];
  const names = signatures.flatMap((each) => [...each.parameters.keys()]);
  return {
    params: paramsType(bare, contexts),
    values: names.map((name) => name.split('.')[0] ?? name),
    tags: signatures.flatMap((each) => [...each.tags]),
  };
}

/** `undefined` for a message that does not parse, whose arguments are not known. */
export function icuInputs(model: CatalogModel, { file, forms }: Message): Inputs | undefined {
  const parsed = forms.map((form) => model.syntax.parse(file.texts.get(form) ?? '', file.locale));
  if (parsed.some(({ fault }) => fault)) return undefined;
  const nodes = parsed.flatMap((each) => each.nodes);
  const args = argumentsOf(nodes);
  const params = icuParamsType(args, model.options.i18next?.interpolation?.defaultVariables);
  return { params, values: [...args.keys()], tags: tagsOf(nodes) };
}

const loose = ({ kind }: Message): DeclaredType =>
  declare(undefined, kind, 'Record<string, unknown>', [], []);

export function messageType(model: CatalogModel, message: Message): DeclaredType {
  if (model.options.parameters === 'loose') return loose(message);
  // Most messages are plain, and this is many times quicker than their signature.
  if (isPlain(model, message)) return plain;
  const inputs = (model.syntax.name === 'icu' ? icuInputs : i18nextInputs)(model, message);
  if (!inputs) return loose(message);
  // In `<email>{{email}}</email>` the value keeps the name, and the tag is passed as '<email>'.
  const tags = [...new Set(inputs.tags)]
    .map((tag) => (inputs.values.includes(tag) ? `<${tag}>` : tag))
    .sort();
  const { type, needs } = inputs.params;
  if (message.kind === 'text' && type === 'unknown' && tags.length === 0) return plain;
  return declare(undefined, message.kind, type, needs, tags);
}

export const declarationsOf = (types: Iterable<DeclaredType>): string[] =>
  [...new Set(Array.from(types, (type) => type.declaration))].sort();
