import { nearest } from '@keyrail/core/internal';
import { type Link, linksOf, nestingPrefixOf, resolveLink } from '../catalog/links.js';
import { messagesOf, sourceFiles } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { defineRule } from './define-rule.js';

function suggest(model: CatalogModel, { addresses }: Link): string | undefined {
  for (const [namespace, path] of addresses) {
    const file = sourceFiles(model).get(namespace);
    const meant = file && nearest(path, messagesOf(model, file).keys());
    if (meant) return meant;
  }
  return undefined;
}

function hasBrokenOptions({ reference, options }: Link): boolean {
  const written = reference.options.map((part) => (typeof part === 'string' ? part : '')).join('');
  return written.includes(':') && Object.keys(options).length === 0;
}

export const referenceBroken = defineRule({
  code: 'reference-broken',
  severity: 'error',
  summary: 'A $t() reference leads to no text',
  *check({ model, alignments, texts }) {
    for (const { file, obsolete } of alignments.values()) {
      const unseen = new Set(obsolete);
      for (const link of linksOf(model, file)) {
        const { path, reference } = link;
        if (unseen.has(path)) continue;
        if (hasBrokenOptions(link)) {
          const message = `The options in ${reference.text} are not valid JSON.`;
          yield { file, path, message, fix: 'Write them like $t(key, {"count": {{n}} }).' };
        } else if (resolveLink(model, link, file.locale)?.length === 0) {
          const meant = suggest(model, link);
          yield {
            file,
            path,
            message: `${reference.text} leads to no text, so users see the key.`,
            fix: meant ? `Did you mean "${meant}"?` : 'Add the key, or correct the reference.',
          };
        }
      }
    }
    const prefix = nestingPrefixOf(model);
    for (const { file, path, parts } of texts) {
      if (!parts.some((part) => typeof part === 'string' && part.includes(prefix))) continue;
      const message = `"${prefix}" is never closed, so users see it as text.`;
      yield { file, path, message, fix: 'Close it, and any quote inside it.' };
    }
  },
});
