import { type Message, messagesOf } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { signatureOf } from '../catalog/signature.js';
import { allNodes } from '../message/tree.js';
import { memo } from './memo.js';
import { referencesOf } from './requires.js';

/** A quick test. Most texts fail it, and so need no parsing. */
export function mayHaveParts({ syntax, options }: CatalogModel): (text: string) => boolean {
  if (syntax.name === 'icu') return () => true;
  const { prefix = '{{', nestingPrefix = '$t(' } = options.i18next?.interpolation ?? {};
  return (text) => text.includes(prefix) || text.includes('<') || text.includes(nestingPrefix);
}

function needsParameters(model: CatalogModel, message: Message, text: string): boolean {
  const nodes = allNodes(model.syntax.parse(text, message.file.locale).nodes);
  const defaults = model.options.i18next?.interpolation?.defaultVariables ?? {};
  const needsOwn = nodes.some(
    (node) =>
      node.type !== 'tag' &&
      node.type !== 'reference' &&
      !Object.hasOwn(defaults, node.name.split('.')[0] ?? ''),
  );
  if (needsOwn || !nodes.some(({ type }) => type === 'reference')) return needsOwn;
  return [...signatureOf(model, message).parameters.values()].some(({ required }) => required);
}

/** The paths of a source file for which `t.has` is true. */
export interface PlainPaths {
  paths: Set<string>;
  /** The same for the same paths, so that a change to a text leaves translations as compiled. */
  id: string;
}

export function plainPathsOf(model: CatalogModel, file: LocaleFile): PlainPaths {
  // Through references, the answer also depends on other files.
  const inputs = referencesOf(model, file).length > 0 ? [model] : [];
  return memo(file, 'plain paths', inputs, () => {
    const hasParts = mayHaveParts(model);
    const paths: string[] = [];
    for (const message of messagesOf(model, file).values()) {
      const text = message.forms.length === 1 && file.texts.get(message.path);
      if (text && !(hasParts(text) && needsParameters(model, message, text)))
        paths.push(message.path);
    }
    return { paths: new Set(paths), id: paths.join('\0') };
  });
}
