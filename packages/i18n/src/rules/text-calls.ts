import { type Call, callsAt } from '../catalog/calls.js';
import type { CatalogContext } from './context.js';
import type { MarkedText } from './texts.js';

/** The calls that may show a text. A context that only its language has goes by its message's. */
export function callsOfText({ model, code }: CatalogContext, text: MarkedText): Call[] {
  const { file, path, original } = text;
  const own = callsAt(model, code, file.namespace, path);
  if (own.length > 0 || !original || original.forms.has(path)) return own;
  return callsAt(model, code, file.namespace, original.message.path);
}
