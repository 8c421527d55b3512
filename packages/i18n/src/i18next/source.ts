// The source of texts that come at run time: an app's instance, `defineCatalog`, format 1 output.
import { find } from '@keyrail/core/internal';
import { createInstance, type i18n as Instance } from 'i18next';
import { parseFormats } from '../compile/formats.js';
import { compileMessage } from '../compile/message.js';
import { createI18nextParser } from '../message/syntaxes/i18next.js';
import type { Address } from '../message/targets.js';
import type { MessageNode } from '../message/tree.js';
import type { SyntaxOptions } from '../options.js';
import type { CatalogData, CompiledCatalog, Message } from '../runtime/compiled.js';
import { i18nError } from '../runtime/errors.js';
import { format } from '../runtime/features/formats.js';
import { reference } from '../runtime/features/references.js';
import { namespacesFor } from '../runtime/scopes.js';
import type { LocaleMessages, MessageSource, Resolved } from '../runtime/source.js';
import { changesOf } from './changes.js';
import { createHas, findIcuArguments } from './has.js';
import { interpolatorOf } from './internals.js';
import { chainOf, matchOn } from './languages.js';
import { createPlugins } from './plugins.js';
import { createResources, type ResourceCatalog, splitId } from './resources.js';
import { packResources } from './snapshots.js';
import { findItems, findText, pluralTagOf, reportMissing } from './texts.js';
import { toTree } from './to-tree.js';

function checkFormat(catalog: CatalogData): asserts catalog is ResourceCatalog | CompiledCatalog {
  if (catalog.version === 1 || catalog.version === 2) return;
  const remedy = 'Upgrade Keyrail, or run `keyrail generate` again.';
  throw i18nError('catalog-invalid', `Catalog format ${catalog.version} is not known. ${remedy}`);
}

/** Given a callback, `createInstance` also initialises. */
const ownInstance = ({ options, source }: CatalogData): object =>
  createInstance({ ...options, initAsync: false, fallbackLng: source }, () => {});

/** Whether counts of one plural category always show the same form. */
function followsIntl({ options, services }: Instance): boolean {
  const isLegacy = /^v[123]$/.test(`${options.compatibilityJSON}`);
  return !isLegacy && !services.i18nFormat?.addLookupKeys;
}

export function createI18nextSource(data: CatalogData, appInstance?: object): MessageSource {
  checkFormat(data);
  const catalog = data;
  // The public type of the option names only two of an instance's methods.
  const instance = (appInstance ?? ownInstance(catalog)) as Instance;
  if (!instance.store) throw i18nError('instance-not-ready', 'Call init() on i18next first.');
  // An instance does not tell its version. This method came with 21, as did today's plural forms.
  if (!('hasLanguageSomeTranslations' in instance.store))
    throw i18nError(
      'version-unsupported',
      'The instance must be of i18next 21 or later. Upgrade i18next, or pass no instance.',
    );
  const isIcu = catalog.version === 2 && !catalog.forms;
  if (isIcu && !instance.services.i18nFormat) {
    const remedy = 'Add the plugin i18next-icu to the instance, or give createI18n no instance.';
    throw i18nError('catalog-invalid', `i18next cannot read this catalog's ICU. ${remedy}`);
  }
  const resources = createResources(catalog, instance);
  const interpolator = interpolatorOf(instance);
  // i18next also allows `false` or a list for `defaultNS`, and so does the code that reads it.
  const syntax = instance.options as SyntaxOptions;

  const parser = createI18nextParser(interpolator);
  const parse = (text: string): MessageNode[] => parser(text, catalog.source).nodes;
  function compile(text: string): Message {
    const { interpolation, missingInterpolationHandler } = instance.options;
    return compileMessage(parse(text), {
      parseFormats: (chain) =>
        appInstance ? [[chain]] : parseFormats(chain, interpolator.formatSeparator),
      formatsEveryValue: Boolean(interpolation?.alwaysFormat || missingInterpolationHandler),
    });
  }

  const has = createHas(
    (address, form) => {
      const found = findText(instance, [catalog.source], address, form);
      return found && { text: `${found.value}`, namespace: found.namespace };
    },
    isIcu ? findIcuArguments : parse,
    syntax,
  );

  /** Each message as it is written, for the instance's plugins and handlers. */
  const texts = new WeakMap<Resolved, unknown>();

  /** The `locale/namespace` of each bundle that some groups need. */
  function bundlesOf(chain: string[], groups: Address[]): string[] {
    // The instance's fallback namespaces need not be in the catalog.
    const fallbacks = [instance.options.fallbackNS || []].flat();
    const namespaces = groups
      .flatMap(([namespace]) => [namespace, ...fallbacks])
      .flatMap((namespace) => [namespace, ...namespacesFor(catalog, namespace)]);
    return [...new Set(namespaces)].flatMap((name) => chain.map((locale) => `${locale}/${name}`));
  }

  function loadAll(ids: string[]): Promise<unknown> | undefined {
    const loading = ids.flatMap((id) => resources.load(id) ?? []);
    return loading.length > 0 ? Promise.all(loading) : undefined;
  }

  /** Whether the source has a key, though without a text. */
  function isDeclared([namespace, path]: Address): boolean {
    const bundle = instance.store.data[catalog.source]?.[namespace];
    const isBlank = (value: unknown): boolean => value === '' || value === null;
    const forms = [path, `${path}${syntax.pluralSeparator}other`];
    return forms.some((each) => find(bundle, each, isBlank) !== undefined);
  }

  function messagesFor(chain: string[]): LocaleMessages {
    const isToLoad = ([namespace, path]: Address): boolean =>
      chain.some((locale) => !resources.isRestored(`${locale}/${namespace}`, path));
    return {
      pluralLocales: followsIntl(instance) ? chain.map(pluralTagOf) : undefined,
      load: (groups) => loadAll(bundlesOf(chain, groups.filter(isToLoad))),
      has,
      find(address, form) {
        const found = findText(instance, chain, address, form);
        if (!found) return undefined;
        const { value, locale, namespace, path } = found;
        const resolved = { message: compile(`${value}`), namespace, key: address[1], path, locale };
        texts.set(resolved, value);
        return resolved;
      },
      findItems: (address, form) => findItems(instance, chain, address, form),
      treesOf: (namespace) =>
        chain.map((each) =>
          toTree(Object(instance.store.data[each]?.[namespace]), each === catalog.source),
        ),
      standIn(address, form) {
        const text = reportMissing(instance, chain[0], address, form);
        // A declared key is a message. Any other may hold a user's text.
        return isDeclared(address) ? { message: compile(text) } : { shown: text };
      },
    };
  }

  function escapeValue(value: unknown): string {
    // i18next's own function would let all but a string through.
    const { escape: own, useRawValueToEscape } = instance.options.interpolation ?? {};
    return interpolator.escape(own && useRawValueToEscape ? value : `${value ?? ''}`);
  }

  const plugins =
    appInstance && createPlugins(instance, ({ resolved }) => texts.get(resolved) ?? resolved.key);
  const source: Omit<MessageSource, 'version'> = {
    syntax,
    features: plugins?.features ?? { format, reference },
    format: plugins?.format,
    escape: escapeValue,
    match: (wanted) => matchOn(catalog, instance, wanted),
    messagesFor: (match) => messagesFor(chainOf(catalog, instance, match)),
    async pack(match, groups) {
      const ids = bundlesOf(chainOf(catalog, instance, match), groups);
      await loadAll(ids);
      const stored = ids.map(splitId).map(([locale, namespace]) => ({
        locale,
        namespace,
        texts: instance.getResourceBundle(locale, namespace),
      }));
      const bundles = packResources(stored, groups, syntax, compile);
      for (const [id, json] of Object.entries(bundles)) resources.markRestored(id, json);
      return { tag: match.tag, kind: 'i18next', bundles };
    },
    restore({ kind, bundles }) {
      if (kind !== 'i18next') return;
      for (const [id, json] of Object.entries(bundles)) resources.restore(id, json);
    },
  };

  let changes = changesOf(instance.store);
  function version(): number {
    // A second `init` brings a new store.
    if (changes.store !== instance.store) changes = changesOf(instance.store);
    return changes.lastChange;
  }
  const renderCall = (): MessageSource['renderCall'] =>
    instance.options.postProcess || instance.services.i18nFormat ? plugins?.renderCall : undefined;
  // Getters in the literal would slow every `t()`. The compiler does not see what this adds.
  return Object.defineProperties(source, {
    version: { get: version },
    renderCall: { get: renderCall },
    postProcess: { value: plugins?.renderCall },
  }) as MessageSource;
}
