import { type Message, messagesOf } from '../../catalog/messages.js';
import { formOf } from '../../catalog/missing-values.js';
import type { CatalogModel, LocaleFile } from '../../catalog/model.js';
import { splitPluralForm } from '../../catalog/plurals.js';
import { bareSignatureOf, signatureOf } from '../../catalog/signature.js';
import { unionOf } from '../literal.js';
import { icuInputs, isPlain } from '../message-type.js';
import { anyText, type Field, fieldsOf, printFields } from '../params-type.js';
import { keysByPath } from './resources.js';

/** The type of a message that needs nothing. `Message` and `Plain` are in ./lookup-types.ts. */
const plain = 'Plain';

/** i18next prints more kinds of value than Keyrail's own `t` takes. */
function widen(fields: Map<string, Field>, isLoose: boolean): void {
  for (const field of fields.values()) {
    if (isLoose) {
      field.type = 'unknown';
      delete field.fields;
    } else if (field.fields) widen(field.fields, isLoose);
    else if (field.type === anyText) field.type = 'Printable';
  }
}

function typeOf(model: CatalogModel, message: Message, isLoose: boolean): string {
  if (model.options.parameters === 'loose' || isPlain(model, message)) return plain;
  if (model.syntax.name === 'icu') {
    const { type = 'unknown', needs = [] } = icuInputs(model, message)?.params ?? {};
    return type === 'unknown' ? plain : `Message<${type}, ${unionOf(needs)}>`;
  }
  const signature = signatureOf(model, message);
  const fields = fieldsOf(signature);
  // It is one of i18next's own options, which every call may pass.
  if (!signature.parameters.has('formatParams')) fields.delete('formatParams');
  widen(fields, isLoose);

  const bare = bareSignatureOf(model, message);
  const choices = [fields];
  if (bare && !bare.parameters.has('count')) {
    const bareFields = fieldsOf(bare);
    bareFields.delete('formatParams');
    widen(bareFields, isLoose);
    choices.push(bareFields.set('count', { required: false, type: 'never' }));
  }
  const needs = [...(choices.at(-1) ?? [])].flatMap(([name, { required }]) =>
    required ? name : [],
  );
  const contexts = isLoose ? [] : [...signature.contexts].sort();
  if (fields.size === 0 && contexts.length === 0) return plain;
  const params = choices.map(printFields).join(' | ');
  return `Message<${params}, ${unionOf(needs.sort())}, ${unionOf(contexts)}>`;
}

/**
 * The message type of every key that i18next finds in a file. Beside the messages, those are each
 * plural form under its own key, and the base of a lone form such as `step_one`, given a `count`.
 */
export function messageTypes(
  model: CatalogModel,
  file: LocaleFile,
  isLoose: boolean,
): Map<string, string> {
  const messages = messagesOf(model, file);
  const types = new Map<string, string>();
  const add = (key: string, message: Message): void => {
    if (!types.has(key)) types.set(key, typeOf(model, message, isLoose));
  };
  for (const [path, key] of keysByPath(model, file)) {
    const text = formOf({ file }, path);
    add(key, messages.get(path) ?? text);
    const form = splitPluralForm(path, model.syntax.pluralSeparator);
    if (!form) continue;
    const message = messages.get(form.base);
    const base = key.slice(0, form.base.length - path.length);
    add(base, message?.forms.length ? message : { ...text, path: form.base, cardinal: true });
  }
  return types;
}
