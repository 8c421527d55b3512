import { nearest } from '@keyrail/core/internal';
import { callsAt } from '../catalog/calls.js';
import type { CodeFacts } from '../catalog/code-facts.js';
import { fallbackChain } from '../catalog/fallbacks.js';
import { lookupsOf } from '../catalog/link-lookups.js';
import { type Link, linksOf, nestingPrefixOf, type Place, resolveLink } from '../catalog/links.js';
import { messagesOf, sourceFiles, sourceMessageAt } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { possibleTargets } from '../catalog/possible-targets.js';
import { describeReference, matchesDynamic } from '../catalog/references.js';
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

/** Whether a link finds a text: for every reader, for none, or depending on what is not known. */
function findsText(model: CatalogModel, code: CodeFacts, link: Link): 'yes' | 'maybe' | 'no' {
  const { file, path, options } = link;
  const resolves = (addresses: Link['addresses']): boolean =>
    resolveLink(model, { ...link, addresses }, file.locale)?.length !== 0;
  if (resolves(link.addresses) || lookupsOf(model, code, link).every(resolves)) return 'yes';
  if ('defaultValue' in options) return 'maybe';

  const calls = callsAt(model, code, file.namespace, path);
  const knowsNamespaces = calls.length > 0 && calls.every(({ namespaces }) => namespaces);
  const chain = fallbackChain(model, file.locale);
  const candidates = possibleTargets(model, link, knowsNamespaces ? [] : undefined).filter(
    (each) => chain.includes(each.file.locale) && each.file.texts.get(each.path),
  );
  const keys = link.addresses.map(([, key]) => key);
  // A count or a context, which the call may give too, can select a form that has no bare key.
  const selectsForm = ['count', 'context'].some(
    (name) => name in options || calls.some(({ passed, isOpen }) => isOpen || passed.has(name)),
  );
  const mayBeShown = (each: Place): boolean =>
    keys.some((key) =>
      matchesDynamic(
        key,
        sourceMessageAt(model, each.file.namespace, each.path)?.path ?? each.path,
      ),
    ) ||
    (selectsForm && !keys.some((key) => each.path.startsWith(`${key}.`)));
  return candidates.some(mayBeShown) ? 'maybe' : 'no';
}

/** Whether Keyrail shows a link that finds its text only by a `fallbackNS` that the config lacks. */
function needsFallbackInConfig(model: CatalogModel, code: CodeFacts, link: Link): boolean {
  const { syntax, options } = model;
  if (options.i18next?.fallbackNS || syntax.fallbackNamespaces.length === 0) return false;
  const { file, path, reference } = link;
  if (!callsAt(model, code, file.namespace, path).some((call) => call.isKeyrail)) return false;
  const asConfigured = { ...model, syntax: { ...syntax, fallbackNamespaces: [] } };
  const { addresses } = describeReference(asConfigured, file.namespace, reference);
  const resolves = (each: Link): boolean => resolveLink(model, each, file.locale)?.length !== 0;
  return resolves(link) && !resolves({ ...link, addresses });
}

export const referenceBroken = defineRule({
  code: 'reference-broken',
  severity: 'error',
  summary: 'A $t() reference leads to no text',
  *check({ model, code, alignments, texts }) {
    for (const { file, obsolete } of alignments.values()) {
      const unseen = new Set(obsolete);
      for (const link of linksOf(model, file)) {
        const { path, reference } = link;
        if (unseen.has(path)) continue;
        if (hasBrokenOptions(link)) {
          const message = `The options in ${reference.text} are not valid JSON.`;
          yield { file, path, message, fix: 'Write them like $t(key, {"count": {{n}} }).' };
          continue;
        }
        const outcome = findsText(model, code, link);
        if (needsFallbackInConfig(model, code, link)) {
          yield {
            file,
            path,
            message: `${reference.text} needs the fallbackNS of the app's i18next, which the config lacks.`,
            fix: `Set i18n.i18next.fallbackNS to ${JSON.stringify(model.syntax.fallbackNamespaces)} in the config.`,
            isWarning: true,
          };
        } else if (outcome === 'maybe') {
          yield {
            file,
            path,
            message: `${reference.text} leads to a text only with the right namespace, count, context or default.`,
            fix: 'Name the text in full, as in $t(namespace:key), or add the key.',
            isWarning: true,
          };
        } else if (outcome === 'no') {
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
