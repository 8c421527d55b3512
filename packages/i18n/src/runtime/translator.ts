import type { Address } from '../message/targets.js';
import type { CatalogData } from './compiled.js';
import { createLookup } from './lookup.js';
import type { LocaleMatch } from './match-locale.js';
import { renderCall, toNodes } from './render.js';
import { createKeySplitter, groupsOf, isWithin, type View } from './scopes.js';
import { type Key, spellKey } from './selector.js';
import type {
  Call,
  LocaleMessages,
  Locate,
  MessageSource,
  Output,
  Params,
  Resolved,
  RuntimeOptions,
} from './source.js';

/** A translator, whose public type is in ../types/translator.ts, with its locale. */
export interface Binding extends LocaleMatch {
  t: unknown;
  /** Loads what `t` needs. Gives a promise only if there is something to wait for. */
  load(): Promise<unknown> | undefined;
}

/** What all translators of one `createI18n` share. */
export interface Setup {
  catalog: CatalogData;
  source: MessageSource;
  options: RuntimeOptions;
  bind(tag: string, view: View): Binding;
}

/** What `translateGroup` and its kin need. They are no methods, so that only their users download them. */
export interface TranslatorInternals {
  locate: Locate;
  messages: LocaleMessages;
  setup: Setup;
  match: LocaleMatch;
  view: View;
}

const noParams: Params = {};
const languageOf = (locale?: string): string | undefined => locale?.split('-')[0];

export function createBinding(setup: Setup, match: LocaleMatch, view: View): Binding {
  const { scope, join } = view;
  const { catalog, source, options } = setup;
  const { locale, tag } = match;
  const messages = source.messagesFor(match);
  const scopes = scope ? [scope, ...(join ?? [])] : (join ?? ['']);
  const addressOf = createKeySplitter(catalog);
  const groups = groupsOf(catalog, scopes);

  const lookup = createLookup(source, messages, ({ namespace, key, locale: fallback }) => {
    // A regional file is meant to hold only what differs from its language's.
    if (fallback === locale || languageOf(fallback) === languageOf(locale)) return;
    const fullKey = catalog.prefixed && namespace ? `${namespace}.${key}` : key;
    options.onMissing?.({ key: fullKey, locale, fallback });
  });
  const context = { source, options, lookup, tag };
  const renderOutermost = (call: Call, output: Output): void =>
    (source.renderCall ?? renderCall)(call, output);

  const inScope = (key: string): string => (scope ? `${scope}.${key}` : key);

  /** An own key wins over a joined one. No other exists, even if it is loaded. */
  function locate(key: string): Address[] {
    const own = addressOf(inScope(key));
    if (join?.some((each) => isWithin(key, each))) return [own, addressOf(key)];
    return [join && !scope ? ['', key] : own];
  }

  const resolve = (key: Key, params: Params): Resolved =>
    lookup.message(spellKey(key), params, locate);

  function toText(resolved: Resolved, params: Params, encode?: Output['encode']): string {
    if (typeof resolved.message === 'string' && !source.renderCall) return resolved.message;
    const output = { text: '', encode };
    renderOutermost({ context, resolved, params }, output);
    return output.text;
  }

  const encodeHtml = (value: unknown, isRaw?: boolean): string =>
    isRaw ? `${value ?? ''}` : source.escape(value);

  const translate = (key: Key, params = noParams): string => toText(resolve(key, params), params);

  const t = Object.assign(translate, {
    locale,
    html: (key: Key, params = noParams) => toText(resolve(key, params), params, encodeHtml),
    rich: (key: Key, params = noParams) =>
      toNodes((output) =>
        renderOutermost({ context, resolved: resolve(key, params), params }, output),
      ),
    list: (key: Key, params = noParams) =>
      lookup.list(locate(spellKey(key)), params)?.map((item) => toText(item, params)) ?? [],
    has(key: string): boolean {
      const addresses = locate(spellKey(key));
      const address = addresses.find((each) => messages.find(each, {}));
      return address !== undefined && messages.has(address);
    },
    '~internals': { locate, messages, setup, match, view } satisfies TranslatorInternals,
    scope: (group: string) => setup.bind(tag, { scope: inScope(group), join }).t,
  });
  return { locale, tag, t, load: () => messages.load(groups) };
}
