// All that Keyrail needs of i18next beyond its public API. test/compat/run.js tries it on every
// supported version.
import type { i18n as Instance } from 'i18next';
import type { Patterns } from '../message/syntaxes/i18next.js';
import type { Form, Params } from '../runtime/source.js';

/** Where i18next found a text. Plugins are handed this. */
export interface Resolution {
  res: unknown;
  usedKey: string;
  exactUsedKey: string;
  usedLng: string;
  usedNS: string;
}

interface Translator {
  resolve(key: string, options: Params): Resolution;
  extendTranslation(text: unknown, keys: string[], options: Params, found: Resolution): string;
}

const translatorOf = (instance: Instance): Translator =>
  // i18next's types leave it out.
  (instance as Instance & { translator: Translator }).translator;

/** `modules.backend` is public, but a clone lacks it. */
export const hasBackend = (instance: Instance): boolean =>
  Boolean(instance.services.backendConnector?.backend);

/** Before version 26, `reloadResources` passes over a bundle that has failed once. */
export function forgetFailure(instance: Instance, locale: string, namespace: string): void {
  const { state } = instance.services.backendConnector;
  const id = `${locale}|${namespace}`;
  if (state?.[id] < 0) delete state[id];
}

/** A language, its parents, and its fallbacks. `languages` has this for the current one only. */
export const languagesOf = (instance: Instance, tag: string): string[] =>
  // With no second argument, version 26 would keep the answer for every tag that a reader sends.
  instance.services.languageUtils.toResolveHierarchy(tag, null);

/** The same without the fallbacks. */
export const ownLanguagesOf = (instance: Instance, tag: string): string[] =>
  instance.services.languageUtils.toResolveHierarchy(tag, []);

interface Interpolator extends Patterns {
  escape(value: unknown): string;
}

/** The options name the delimiters, but what may stand between them differs by version. */
export const interpolatorOf = (instance: Instance): Interpolator =>
  // i18next's types show only its methods.
  instance.services.interpolator as unknown as Interpolator;

/**
 * The paths that i18next tries for a key in one locale, in order: `k_male_one`, `k_male`, `k_one`
 * and `k`. `t` and `exists` stop at a blank or a group, and miss some keys of a file that mixes flat
 * and nested ones. So for one call, the store holds a bundle that has nothing and notes each look.
 */
export function pathsTried(
  instance: Instance,
  locale: string,
  namespace: string,
  key: string,
  form: Form,
): string[] {
  const paths = new Set<string>();
  function note(_bundle: object, path: string | symbol): undefined {
    if (typeof path === 'string') paths.add(path);
  }
  const { store } = instance;
  const { data } = store;
  const bundle = new Proxy({}, { get: note, getOwnPropertyDescriptor: note });
  store.data = { ...data, [locale]: { [namespace]: bundle } };
  try {
    const where = { lngs: [locale], ns: namespace, nsSeparator: false, keySeparator: false };
    instance.exists(key, { ...form, ...where, ignoreJSONStructure: false } as Params);
  } finally {
    store.data = data;
  }
  return [...paths];
}

/** Looks among the messages that a format plugin holds itself. `t` would also render them. */
export const resolveInPlugin = (instance: Instance, key: string, options: Params): Resolution =>
  translatorOf(instance).resolve(key, options);

/** Runs the format plugin and the post-processors. `t` does so only on a text that it rendered. */
export const runPlugins = (
  instance: Instance,
  text: unknown,
  options: Params,
  found: Resolution,
): string => translatorOf(instance).extendTranslation(text, [found.usedKey], options, found);

type Formats = Record<string, object | undefined>;

const formatsOf = (instance: Instance): Formats | undefined =>
  // i18next's types leave them out, and a formatter plugin need not have them.
  (instance.services.formatter as { formats?: Formats } | undefined)?.formats;

const builtInNames = ['number', 'currency', 'datetime', 'relativetime', 'list'];
const verdicts = new WeakMap<object, boolean>();

/**
 * Whether a format is one of i18next's own, and the app has not replaced it. One function makes all
 * five of those, so a replacement stands out by its code.
 */
export function isBuiltInFormat(instance: Instance, name: string): boolean {
  const formats = formatsOf(instance);
  const format = builtInNames.includes(name) && formats?.[name];
  if (!format) return false;
  let verdict = verdicts.get(format);
  if (verdict === undefined) {
    const alike = builtInNames.filter((each) => `${formats?.[each]}` === `${format}`);
    verdict = alike.length > builtInNames.length / 2;
    verdicts.set(format, verdict);
  }
  return verdict;
}
