import { createBundleStore } from './bundle-store.js';
import type { CompiledCatalog, MessageTree } from './compiled.js';
import { findPath } from './find-path.js';
import { suffixesOf } from './forms.js';
import { matchInCatalog } from './match-in-catalog.js';
import { remember } from './remember.js';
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

/** The texts of one namespace that are written in one locale. */
interface Layer {
  namespace: string;
  locale: string;
  tree: MessageTree;
}

/** The messages of a generated catalog. */
export function createCompiledSource(catalog: CompiledCatalog, features: Features): MessageSource {
  const { options, forms } = catalog;
  const store = createBundleStore(catalog, () => source.version++);
  const fallbackNamespaces = [options.fallbackNS ?? []].flat();
  const unsafe = catalog.escapesSlash ? /[&<>"'/]/g : /[&<>"']/g;

  function messagesFor(reader: string): LocaleMessages {
    const chain = [...new Set([reader, ...(catalog.fallbacks?.[reader] ?? []), catalog.source])];

    /** By namespace, for one version of the source. */
    const knownLayers = new Map<string, Layer[]>();
    let version = source.version;

    /** In i18next's order: each namespace, and in it each locale. */
    function layersIn(own: string, locales: string[]): Layer[] {
      const layers: Layer[] = [];
      for (const namespace of own ? [own, ...fallbackNamespaces] : [])
        for (const locale of locales)
          for (const { bundle } of store.piecesOf(reader, namespace))
            if (bundle[locale]) layers.push({ namespace, locale, tree: bundle[locale] });
      return layers;
    }

    function layersOf(namespace: string): Layer[] {
      if (version !== source.version) knownLayers.clear();
      version = source.version;
      return (
        knownLayers.get(namespace) ?? remember(knownLayers, namespace, layersIn(namespace, chain))
      );
    }

    function search<Value>(
      layers: Layer[],
      key: string,
      form: Form,
      isWanted: (value: unknown) => value is Value,
    ): (Omit<Resolved, 'message'> & { message: Value }) | undefined {
      for (const { namespace, locale, tree } of layers)
        for (const suffix of suffixesOf(forms, locale, form)) {
          const path = key + suffix;
          const message = findPath(tree, path, isWanted, isGroup);
          if (isWanted(message)) return { message, namespace, key, path, locale };
        }
      return undefined;
    }

    return {
      get pluralLocales() {
        return forms ? chain.filter(store.hasTextsIn) : [];
      },
      load: (groups) => store.load(reader, groups),
      find: (address, form) => search(layersOf(address[0]), address[1], form, isMessage),
      findItems([namespace, key], form) {
        const list = search(layersOf(namespace), key, form, isList);
        return list && Array.from(list.message, (_, at) => [list.namespace, `${list.path}.${at}`]);
      },
      treesOf: (own) =>
        layersIn(own, [...chain, '']).flatMap(({ namespace, tree }) =>
          namespace === own ? [tree] : [],
        ),
      standIn: ([namespace, key]) => ({
        message: search(layersIn(namespace, ['']), key, {}, isMessage)?.message,
      }),
      has([own, key]) {
        const { message, namespace } = search(layersOf(own), key, {}, isMessage) ?? {};
        return namespace === own && (typeof message === 'string' || message?.[0] === '');
      },
    };
  }

  const source: MessageSource = {
    version: 0,
    syntax: options,
    features,
    escape: (value) => `${value ?? ''}`.replace(unsafe, (char) => entities[char] ?? char),
    match: (wanted) => matchInCatalog(catalog, wanted),
    messagesFor: ({ locale }) => messagesFor(locale),
    restore({ kind, bundles }) {
      if (kind !== 'compiled') return;
      for (const [id, json] of Object.entries(bundles)) store.restore(id, json);
    },
  };
  return source;
}
