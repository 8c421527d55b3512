import type { Address } from '../message/targets.js';
import { createBundleStore } from './bundle-store.js';
import type { CompiledCatalog } from './compiled.js';
import { findPath } from './find-path.js';
import { suffixesOf } from './forms.js';
import { matchLocale } from './match-locale.js';
import type { Features, Form, LocaleMessages, MessageSource, Resolved } from './source.js';
import { isGroup, isList, isMessage } from './tree.js';

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  '/': '&#x2F;',
};

/** The messages of a generated catalog. */
export function createCompiledSource(catalog: CompiledCatalog, features: Features): MessageSource {
  const { options, hints, forms } = catalog;
  const store = createBundleStore(catalog, () => source.version++);
  const fallbackNamespaces = [options.fallbackNS ?? []].flat();
  const unsafe = catalog.escapesSlash ? /[&<>"'/]/g : /[&<>"']/g;

  function messagesFor(reader: string): LocaleMessages {
    const chain = [...new Set([reader, ...(catalog.fallbacks?.[reader] ?? []), catalog.source])];

    /** Searches as i18next does: each namespace, in it each locale, and in that each form. */
    function search<Value>(
      [own, key]: Address,
      form: Form,
      isWanted: (value: unknown) => value is Value,
      locales = chain,
    ): (Omit<Resolved, 'message'> & { message: Value }) | undefined {
      for (const namespace of own ? [own, ...fallbackNamespaces] : [])
        for (const locale of locales)
          for (const suffix of suffixesOf(forms, locale, form))
            for (const { bundle } of store.piecesOf(reader, namespace)) {
              const path = key + suffix;
              const message = findPath(bundle[locale], path, isWanted, isGroup);
              if (isWanted(message)) return { message, namespace, key, path, locale };
            }
      return undefined;
    }

    return {
      pluralLocales: forms ? chain : [],
      load: (groups) => store.load(reader, groups),
      find: (address, form) => search(address, form, isMessage),
      findItems(address, form) {
        const list = search(address, form, isList);
        return list && Array.from(list.message, (_, at) => [list.namespace, `${list.path}.${at}`]);
      },
      standIn: (address) => ({ message: search(address, {}, isMessage, [''])?.message }),
      has(address) {
        const { message, namespace } = search(address, {}, isMessage) ?? {};
        return namespace === address[0] && (typeof message === 'string' || message?.[0] === '');
      },
    };
  }

  const source: MessageSource = {
    version: 0,
    syntax: options,
    features,
    directionOf: (locale) => (catalog.rtl?.includes(locale) ? 'rtl' : 'ltr'),
    escape: (value) => `${value ?? ''}`.replace(unsafe, (char) => entities[char] ?? char),
    match: (wanted) => matchLocale([catalog.source, ...catalog.locales], wanted, hints),
    messagesFor: ({ locale }) => messagesFor(locale),
    restore({ kind, bundles }) {
      if (kind !== 'compiled') return;
      for (const [id, json] of Object.entries(bundles)) store.restore(id, json);
    },
  };
  return source;
}
