// The uses that i18next's calls and react-i18next's elements make.
import type { CallSite } from '../../syntax/facts.js';
import { type Term, unknown } from '../../syntax/term.js';
import { itemsOf, spellingsOf } from '../../values/spellings.js';
import {
  type Api,
  alternatives,
  type Evaluate,
  readOptions,
  type Translator,
  unknownTranslator,
} from '../../values/value.js';
import { groupUses, type KeyUse, plainUse, type Site } from '../key-use.js';
import type { Collector } from '../library.js';
import { isCertain } from '../reading.js';
import { call, translatorOf } from './values.js';

function isMadeElsewhere(evaluate: Evaluate, site: Site, term: Term | undefined): boolean {
  return (term ? alternatives(evaluate(term)) : []).some((value) => {
    if (value.kind !== 'object') return false;
    const { start = site.start, spreads } = value;
    const isOutside = start < site.start || start > site.end;
    return isOutside || spreads.some((each) => isMadeElsewhere(evaluate, site, each));
  });
}

function useWithOptions(
  evaluate: Evaluate,
  site: Site,
  t: Translator,
  key: Term,
  options: Term | undefined,
): KeyUse {
  const { properties, isOpen } = readOptions(evaluate, options);
  const option = (name: string): Term | undefined =>
    properties.get(name) ?? readOptions(evaluate, properties.get('tOptions')).properties.get(name);
  const innerTerms = [properties.get('values'), properties.get('tOptions'), option('replace')];
  const inner = innerTerms.map((term) => readOptions(evaluate, term));
  const ns = spellingsOf(evaluate, option('ns')).length > 0 ? option('ns') : undefined;
  const keyPrefix = option('keyPrefix');
  const changesReading = isOpen || option('nsSeparator') || option('keySeparator');
  const adjusted: Translator = {
    ...t,
    traced: t.traced && !changesReading,
    ...(ns && { namespaces: ns, triesAll: true }),
    ...(keyPrefix && { prefixes: [keyPrefix] }),
  };
  const use = plainUse(evaluate, site, adjusted, key);
  for (const each of [{ properties }, ...inner])
    for (const name of each.properties.keys()) use.passed.add(name);
  use.isOpen = isOpen || inner.some((each) => each.isOpen);
  use.hasSharedOptions = [options, ...innerTerms].some((term) =>
    isMadeElsewhere(evaluate, site, term),
  );
  use.hasDefault = [...use.passed].some((name) => name.startsWith('defaultValue'));
  use.given = { options };
  return use;
}

/** `t(key, options)` or `t(key, 'Default text', options)`. */
export function useOf(evaluate: Evaluate, site: Site, t: Translator, args: Term[]): KeyUse {
  const [key = unknown, second, third] = args;
  const isText = (term: Term): boolean => {
    const values = alternatives(evaluate(term));
    return (
      values.length > 0 && values.every(({ kind }) => /^(string|concat|translation)$/.test(kind))
    );
  };
  const hasDefault = third !== undefined || (second !== undefined && isText(second));
  const use = useWithOptions(evaluate, site, t, key, hasDefault ? third : second);
  use.hasDefault ||= hasDefault;
  if (hasDefault) use.given = { options: third, text: second };
  return use;
}

/** The tags that `components` supplies, or `undefined` if they cannot be seen. */
function componentNames(evaluate: Evaluate, components: Term | undefined): string[] | undefined {
  const value = components && evaluate(components);
  if (value?.kind === 'array') return value.items.map((_, index) => String(index));
  const { properties, isOpen } = readOptions(evaluate, components);
  return isOpen ? undefined : [...properties.keys()];
}

function collectTrans(
  { evaluate, addCall }: Collector,
  site: Site,
  callee: Api,
  { args, children: tree }: CallSite,
): void {
  const [props, childValues, childList] = args;
  const { properties, isOpen } = readOptions(evaluate, props);
  const [own, children, given] = ['i18nKey', 'children', 't'].map((name) => properties.get(name));
  const [bound] = given ? alternatives(evaluate(given)) : [translatorOf(callee)];
  const t = bound?.kind === 'translator' ? bound : unknownTranslator;
  const key = own ?? children ?? properties.get('defaults') ?? (isOpen ? unknown : undefined);
  if (!key) return;
  const components = componentNames(evaluate, properties.get('components'));
  const childKinds = (childList ? itemsOf(evaluate, childList) : []).map(
    (each) => evaluate(each).kind,
  );
  const elements = childKinds.flatMap((kind, index) => (kind === 'array' ? String(index) : []));
  const hasUnknownChild = childKinds.some((kind) => kind === 'unknown' || kind === 'either');
  addCall(site, [key], (at, [each = key]) => {
    const use = useWithOptions(evaluate, at, t, each, props);
    return {
      ...use,
      renders: 'trans',
      given: { options: props, children: tree },
      tags: new Set([...(components ?? []), ...elements]),
      passed: new Set([...use.passed, ...readOptions(evaluate, childValues).properties.keys()]),
      isOpen: use.isOpen || !components || hasUnknownChild,
      hasDefault: properties.has('defaults') || Boolean(own && children),
    };
  });
}

/** `getResource(lng, ns, key)` and its kin give texts without a translator. */
function resourceUse(evaluate: Evaluate, site: Site, callee: Api, [, ns, key]: Term[]): KeyUse {
  const t = { ...translatorOf(callee), namespaces: ns, triesAll: true };
  const use = { ...plainUse(evaluate, site, t, key ?? unknown), isOpen: true };
  if (key) return use;
  return { ...use, form: 'handover', reason: `${callee.name}() gives whole namespaces` };
}

export function collect(collector: Collector, site: Site, callee: Api, called: CallSite): void {
  const { callee: term, args, form } = called;
  const { evaluate, addKeys, addSetup } = collector;
  const { name } = callee;
  if (name === 'Trans') collectTrans(collector, site, callee, called);
  else if (/^(init|createInstance|setDefaultNamespace|addResource(s|Bundle)?)$/.test(name))
    addSetup(site, name, args[0]);
  else if (name === 'I18nextProvider') {
    if (readOptions(evaluate, args[0]).properties.has('defaultNS'))
      addSetup(site, 'setDefaultNamespace', undefined);
  } else if (/^(getResource|getResourceBundle|getDataByLanguage)$/.test(name))
    addKeys(resourceUse(evaluate, site, callee, args));
  else if (/^(useTranslation|getFixedT|TFunction)$/.test(name)) {
    const made = call(evaluate, callee, { kind: 'call', file: site.file, callee: term, args });
    const t = made.kind === 'api' ? made.t : made;
    const groups = t?.kind === 'translator' ? groupUses(evaluate, site, t) : [];
    // `TFunction<'common', any>` takes a translator with any prefix, and makes none.
    addKeys(...groups.filter(({ keys }) => form !== 'type' || keys.some(isCertain)));
  }
}
