// Finds texts in an instance. i18next says which forms to try, and Keyrail walks to each.
import { find } from '@keyrail/core/internal';
import type { i18n as Instance } from 'i18next';
import { pluralPath, rareCategories, splitPluralForm } from '../catalog/plurals.js';
import { isText } from '../message/is-text.js';
import type { Address } from '../message/targets.js';
import { parseTag } from '../runtime/match-locale.js';
import type { Form, Params } from '../runtime/source.js';
import { pathsTried, resolveInPlugin } from './internals.js';

export interface Found {
  /** A text or a list. A format plugin's messages may be anything. */
  value: unknown;
  locale: string;
  namespace: string;
  /** The key, with the suffix of its form. */
  path: string;
}

/** What to make of a value in a bundle, or nothing to search on. */
type Read = (value: unknown) => unknown;

/** The namespace of a key that names none. With `''`, i18next would look in the default one. */
const nowhere = '?';

/** The tag whose plural rules i18next applies to a language. */
export const pluralTagOf = (locale: string): string =>
  (locale !== 'dev' && parseTag(locale, {})?.tag) || 'en';

/** `k_other` for a category that `check` does not ask for, such as French `k_many`. */
function otherFormOf(path: string, locale: string, separator = '_'): string | undefined {
  const form = splitPluralForm(path, separator);
  const isRare = form && rareCategories(pluralTagOf(locale), form.ordinal).includes(form.category);
  return isRare ? pluralPath({ ...form, category: 'other' }, separator) : undefined;
}

function findInBundle(
  instance: Instance,
  locale: string,
  [namespace, key]: Address,
  form: Form,
  read: Read,
): Found | undefined {
  const plugin = instance.services.i18nFormat;
  if (plugin?.getResource) {
    const options = { ...form, lngs: [locale], ns: namespace, nsSeparator: false };
    const { res, usedNS, exactUsedKey: path } = resolveInPlugin(instance, key, options);
    return res && usedNS === namespace ? { value: res, locale, namespace, path } : undefined;
  }

  const bundle = instance.store.data[locale]?.[namespace];
  if (!bundle) return undefined;
  const hasForms = plugin || form.count !== undefined || form.context !== undefined;
  for (const tried of hasForms ? pathsTried(instance, locale, namespace, key, form) : [key]) {
    const other = tried !== key && otherFormOf(tried, locale, instance.options.pluralSeparator);
    for (const path of other ? [tried, other] : [tried]) {
      const value = find(bundle, path, read);
      if (value !== undefined) return { value: read(value), locale, namespace, path };
    }
  }
  return undefined;
}

/** Searches as i18next does: each namespace, in it each locale, and in that each form. */
function search(
  instance: Instance,
  locales: string[],
  [own, key]: Address,
  form: Form,
  read: Read,
): Found | undefined {
  for (const namespace of own ? [own, instance.options.fallbackNS || []].flat() : [])
    for (const locale of locales) {
      const found = findInBundle(instance, locale, [namespace, key], form, read);
      if (found) return found;
    }
  return undefined;
}

export function findText(
  instance: Instance,
  locales: string[],
  address: Address,
  form: Form,
): Found | undefined {
  const { joinArrays } = instance.options;
  return search(instance, locales, address, form, (value) => {
    if (Array.isArray(value) && typeof joinArrays === 'string') return value.join(joinArrays);
    return isText(value) && `${value}`;
  });
}

/** The addresses of an array message's items. */
export function findItems(
  instance: Instance,
  locales: string[],
  address: Address,
  form: Form,
): Address[] | undefined {
  const readList: Read = (value) => Array.isArray(value) && value.length > 0 && value;
  const found = search(instance, locales, address, form, readList);
  if (!found || !Array.isArray(found.value)) return undefined;
  return found.value.map((_, at) => [found.namespace, `${found.path}.${at}`]);
}

/** Tells the instance of a missing key. Gives its path, or what the handlers make of that. */
export function reportMissing(
  instance: Instance,
  locale: string | undefined,
  [namespace, path]: Address,
  form: Form,
): string {
  const { saveMissing, parseMissingKeyHandler, appendNamespaceToMissingKey } = instance.options;
  const isHandled = saveMissing || parseMissingKeyHandler || appendNamespaceToMissingKey;
  // A format plugin would be handed the key here too, and without the call's values.
  if (instance.services.i18nFormat && !isHandled) return path;

  const separator = instance.options.nsSeparator;
  // i18next would split the path at its separator, and with none it joins names with "false".
  const standIn = separator && path.includes(separator) ? '\0' : undefined;
  const options: Params = {
    ...form,
    lng: locale,
    // With no language to look in, a blank or a group counts as missing too.
    lngs: [],
    ns: namespace || nowhere,
    ...(standIn && { nsSeparator: standIn }),
    returnDetails: false,
    skipInterpolation: true,
    postProcess: [],
  };
  const text = `${instance.t(path, options)}`;
  return standIn ? text.replace(standIn, `${separator}`) : text;
}
