import type { Message } from './messages.js';
import type { CatalogModel } from './model.js';
import { bareSignatureOf, type Signature, signatureOf } from './signature.js';

/**
 * The values that an i18next call needs and does not pass, by name as the text writes them. `path`
 * is the message's own or that of one form. With a context, only what every context needs counts.
 */
export function missingValues(
  model: CatalogModel,
  message: Message,
  path: string,
  passed: ReadonlySet<string>,
): string[] {
  const lacking = ({ parameters }: Signature): string[] =>
    [...parameters].flatMap(([name, { required }]) =>
      required && !passed.has(name) && !passed.has(name.split('.')[0] ?? name) ? name : [],
    );
  const signatureFor = (each: Message): Signature =>
    (passed.has('count') ? undefined : bareSignatureOf(model, each)) ?? signatureOf(model, each);

  if (path !== message.path) return lacking(signatureOf(model, formOf(message, path)));
  const bare = signatureFor(message);
  if (!passed.has('context')) return lacking(bare);
  const inContexts = Array.from(bare.contexts, (context) => {
    const variant = message.contexts?.get(context);
    return variant ? signatureFor(variant) : signatureOf(model, message, context);
  });
  const [first = [], ...others] = [...(bare.complete ? [bare] : []), ...inContexts].map(lacking);
  return first.filter((name) => others.every((each) => each.includes(name)));
}

/** One text of a file as a message of its own, which is what a call gets that names a plural form. */
export const formOf = ({ file }: Pick<Message, 'file'>, path: string): Message => ({
  file,
  path,
  kind: 'text',
  forms: [path],
  cardinal: false,
  ordinal: false,
});
