// The source of texts that come at run time: an app's instance, `defineCatalog`, format 1 output.
import { find } from '@keyrail/core/internal';
import { createInstance } from 'i18next';
import { pluralPath, rareCategories, splitPluralForm } from '../catalog/plurals.js';
import { parseFormats } from '../compile/formats.js';
import { compileMessage, type MessageCompiler } from '../compile/message.js';
import { directionOf } from '../direction.js';
import { localeHints } from '../locale/hints.js';
import { createI18nextParser } from '../message/syntaxes/i18next.js';
import type { Address } from '../message/targets.js';
import type { MessageNode } from '../message/tree.js';
import type { CatalogData, CompiledCatalog, Message } from '../runtime/compiled.js';
import { i18nError } from '../runtime/errors.js';
import { format } from '../runtime/features/formats.js';
import { reference } from '../runtime/features/references.js';
import { matchLocale, parseTag } from '../runtime/match-locale.js';
import { isWithin, namespacesFor } from '../runtime/scopes.js';
import type { Form, LocaleMessages, MessageSource, Params, Resolved } from '../runtime/source.js';
import { createHas } from './has.js';
import { createResolver, type Engine, type Resolution } from './internals.js';
import { createPlugins } from './plugins.js';
import { createResources, type ResourceCatalog } from './resources.js';
import { packResources, type ResourcePiece } from './snapshots.js';
import { toTree } from './to-tree.js';

/** The namespace of a key that names none. With `''`, i18next would look in the default one. */
const nowhere = '?';

function checkFormat(catalog: CatalogData): asserts catalog is ResourceCatalog | CompiledCatalog {
  if (catalog.version === 1 || catalog.version === 2) return;
  const remedy = 'Upgrade Keyrail, or run `keyrail generate` again.';
  throw i18nError('catalog-invalid', `Catalog format ${catalog.version} is not known. ${remedy}`);
}

/** Given a callback, `createInstance` also initialises. */
const ownInstance = ({ options, source }: CatalogData): object =>
  createInstance({ ...options, initAsync: false, fallbackLng: source }, () => {});

export function createI18nextSource(data: CatalogData, instance?: object): MessageSource {
  checkFormat(data);
  const catalog = data;
  // i18next's types leave out most of what `Engine` lists.
  const engine = (instance ?? ownInstance(catalog)) as Engine;
  const { store } = engine;
  if (!store) throw i18nError('instance-not-ready', 'Call init() on i18next first.');
  const resources = createResources(catalog, engine, store);

  /** `k_other` for a category that `check` does not ask for, such as French `k_many`. */
  function otherFormFor(locale: string, path: string): string | undefined {
    const separator = resolver.options.pluralSeparator ?? '_';
    const form = splitPluralForm(path, separator);
    const isRare =
      form && rareCategories(locale.replaceAll('_', '-'), form.ordinal).includes(form.category);
    return isRare ? pluralPath({ ...form, category: 'other' }, separator) : undefined;
  }
  const resolver = createResolver(engine, store, otherFormFor);
  const { options, interpolator, languageUtils } = resolver;

  const parser = createI18nextParser(interpolator);
  const parse = (text: string): MessageNode[] => parser(text, catalog.source).nodes;
  const compiler: MessageCompiler = instance
    ? { parseFormats: (chain) => [[chain]], formatsEveryValue: true }
    : { parseFormats: (chain) => parseFormats(chain, interpolator.formatSeparator) };
  const compile = (text: string): Message => compileMessage(parse(text), compiler);

  const resolve = ([namespace, path]: Address, lngs: string[], form: Form & Params): Resolution =>
    resolver.resolve(path, { ...form, lngs, ns: namespace || nowhere, nsSeparator: false });

  const has = createHas(
    (address, form) => {
      const { res, usedNS } = resolve(address, [catalog.source], { ...form });
      return res ? { text: res, namespace: usedNS } : undefined;
    },
    parse,
    options,
  );

  /** Each message as it is written, for the instance's plugins and handlers. */
  const texts = new WeakMap<Resolved, string>();
  /** The groups that snapshots hold, by `locale/namespace`. */
  const restoredGroups = new Map<string, Set<string>>();

  function chainOf(locale: string): string[] {
    const configured = (catalog.version === 2 && catalog.fallbacks?.[locale]) || [];
    const hierarchy = languageUtils.toResolveHierarchy(locale);
    const preferred = configured.filter((each) => each !== catalog.source);
    return [...new Set([locale, ...preferred, ...hierarchy, catalog.source])];
  }

  const bundlesOf = (locale: string, groups: Address[]): [locale: string, namespace: string][] =>
    [...new Set(groups.flatMap(([namespace]) => namespacesFor(catalog, namespace)))].flatMap(
      (namespace) => chainOf(locale).map((each): [string, string] => [each, namespace]),
    );

  function loadAll(locale: string, groups: Address[]): Promise<unknown> | undefined {
    const loading = bundlesOf(locale, groups).flatMap((each) => resources.load(...each) ?? []);
    return loading.length > 0 ? Promise.all(loading) : undefined;
  }

  function messagesFor(locale: string): LocaleMessages {
    const chain = chainOf(locale);
    const isRestored = ([namespace, path]: Address): boolean =>
      chain.every((each) =>
        [...(restoredGroups.get(`${each}/${namespace}`) ?? [])].some((group) =>
          isWithin(path, group),
        ),
      );
    return {
      pluralLocales: chain.map((each) => each.replaceAll('_', '-')),
      load: (groups) =>
        loadAll(
          locale,
          groups.filter((group) => !isRestored(group)),
        ),
      has,
      find(address, form) {
        const { res, usedNS, usedKey, exactUsedKey, usedLng } = resolve(address, chain, {
          ...form,
        });
        if (!res) return undefined;
        const message = compile(res);
        const resolved = {
          message,
          namespace: usedNS,
          key: usedKey,
          path: exactUsedKey,
          locale: usedLng,
        };
        texts.set(resolved, res);
        return resolved;
      },
      findItems(address, form) {
        const { res, usedNS, exactUsedKey } = resolve(address, chain, {
          ...form,
          returnObjects: true,
        });
        return Array.isArray(res)
          ? res.map((_, at) => [usedNS, `${exactUsedKey}.${at}`])
          : undefined;
      },
      treesOf: (namespace) =>
        chain.map((each) => toTree(store?.data[each]?.[namespace] ?? {}, each === catalog.source)),
      standIn([namespace, path], form) {
        // This gives the path, or what the instance's handlers make of it.
        const text = resolver.translate(path, {
          ...form,
          lngs: chain,
          lng: chain[0],
          ns: namespace || nowhere,
          nsSeparator: false,
          skipInterpolation: true,
          applyPostProcessor: false,
        });
        // A key that the source has without a text is a message. Any other may hold a user's text.
        const source = store?.data[catalog.source]?.[namespace];
        const suffix = `${options.pluralSeparator}other`;
        const isBlank = (value: unknown): boolean => value === '' || value === null;
        const isDeclared = [path, path + suffix].some(
          (each) => find(source, each, isBlank) !== undefined,
        );
        return isDeclared ? { message: compile(`${text}`) } : { shown: `${text}` };
      },
    };
  }

  const source: MessageSource = {
    version: 0,
    syntax: options,
    features: { format, reference },
    directionOf,
    ...(instance && createPlugins(resolver, ({ resolved }) => texts.get(resolved) ?? resolved.key)),
    escape: (text) => interpolator.escape(text),
    messagesFor: ({ locale }) => messagesFor(locale),
    match(wanted) {
      // An app's instance may have more locales than the catalog, and its own fallbacks.
      const { supportedLngs, fallbackLng } = options;
      const stored = Object.keys(store.data).filter(store.hasLanguageSomeTranslations, store);
      const locales = [catalog.source, ...catalog.locales, ...(supportedLngs || stored)];
      const hints = localeHints(locales);
      const match = matchLocale(locales, wanted, hints);
      const languageOf = (tag: string): string | undefined => parseTag(tag, hints)?.language;
      if (wanted.map(languageOf).includes(languageOf(match.locale))) return match;
      return matchLocale(
        locales,
        languageUtils.getFallbackCodes(fallbackLng, `${wanted[0]}`),
        hints,
      );
    },
    async pack({ locale, tag }, groups) {
      await loadAll(locale, groups);
      const stored = bundlesOf(locale, groups).map(([each, namespace]) => ({
        locale: each,
        namespace,
        texts: engine.getResourceBundle(each, namespace),
      }));
      const bundles = packResources(stored, groups, options, compile);
      for (const [id, json] of Object.entries(bundles)) resources.markRestored(id, json);
      return { tag, kind: 'i18next', bundles };
    },
    restore({ kind, bundles }) {
      if (kind !== 'i18next') return;
      for (const [id, json] of Object.entries(bundles)) {
        if (resources.isRestored(id, json)) continue;
        const { texts, groups }: ResourcePiece = JSON.parse(json);
        resources.restore(...splitId(id), texts, groups.includes(''));
        resources.markRestored(id, json);
        restoredGroups.set(id, new Set([...(restoredGroups.get(id) ?? []), ...groups]));
      }
    },
  };
  store.on('added removed', () => source.version++);
  store.on('removed', (locale, namespace) => restoredGroups.delete(`${locale}/${namespace}`));
  return source;
}

/** A namespace may have slashes, and a locale has none. */
function splitId(id: string): [locale: string, namespace: string] {
  const at = id.indexOf('/');
  return [id.slice(0, at), id.slice(at + 1)];
}
