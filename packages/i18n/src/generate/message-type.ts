import type { Message } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { signatureOf } from '../catalog/signature.js';
import { quote, unionOf } from './literal.js';
import { paramsType } from './params-type.js';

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

function isPlain(model: CatalogModel, { file, path, kind, forms, contexts }: Message): boolean {
  const text = file.texts.get(path);
  if (!text || kind !== 'text' || forms.length > 1 || contexts || text.includes('<')) return false;
  const { prefix = '{{', nestingPrefix = '$t(' } = model.options.i18next?.interpolation ?? {};
  return !text.includes(prefix) && !text.includes(nestingPrefix);
}

export function messageType(model: CatalogModel, message: Message): DeclaredType {
  if (model.options.parameters === 'loose')
    return declare(undefined, message.kind, 'Record<string, unknown>', [], []);
  // Most messages are plain, and this is many times quicker than their signature.
  if (isPlain(model, message)) return plain;
  const bare = signatureOf(model, message);
  const contexts = new Map(
    Array.from(
      bare.contexts,
      (context) => [context, signatureOf(model, message, context)] as const,
    ),
  );
  const signatures = [bare, ...contexts.values()];
  const values = new Set(
    signatures.flatMap((each) => Array.from(each.parameters.keys(), (name) => name.split('.')[0])),
  );
  // In `<email>{{email}}</email>` the value keeps the name, and the tag is passed as '<email>'.
  const tags = [...new Set(signatures.flatMap((each) => [...each.tags]))]
    .map((tag) => (values.has(tag) ? `<${tag}>` : tag))
    .sort();
  const { type, needs } = paramsType(bare, contexts);
  if (message.kind === 'text' && type === 'unknown' && tags.length === 0) return plain;
  return declare(undefined, message.kind, type, needs, tags);
}

export const declarationsOf = (types: Iterable<DeclaredType>): string[] =>
  [...new Set(Array.from(types, (type) => type.declaration))].sort();
