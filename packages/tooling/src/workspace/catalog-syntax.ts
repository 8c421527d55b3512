import {
  type CatalogConfig,
  type CatalogOptions,
  type FileLocation,
  looksLikeI18next,
  type SyntaxName,
} from '@keyrail/i18n/node';
import { dependenciesOf, readManifest } from './manifest.js';

/** Libraries whose parser reads tags, and refuses one that is not well-formed. */
const withStrictTags = /^(next-intl|use-intl|react-intl|vue-intl|@formatjs\/intl)$/;
/** Libraries to whose parser tags are text. */
const withLooseTags =
  /^(i18next-icu|@lingui\/.+|svelte-i18n|svelte-intl-precompile|ember-intl|react-intl-universal|@tolgee\/format-icu)$/;

/**
 * The config's syntax, or else that of the app's library. Nothing is detected under `loose`
 * parameters, or against the texts, so that an app which compiles as i18next's goes on compiling.
 */
export function detectSyntax(
  root: string,
  given: Partial<CatalogConfig>,
  sourceFiles: FileLocation[],
  hint: SyntaxName | undefined,
): Pick<CatalogOptions, 'syntax' | 'hasLooseTags' | 'hasIcuPlugin'> {
  if (given.syntax === 'i18next') return {};
  const names = [...dependenciesOf(readManifest(root)).keys()];
  const isStrict = names.some((name) => withStrictTags.test(name));
  const isLoose = names.some((name) => withLooseTags.test(name));
  const hasIcuLibrary = hint ? hint === 'icu' : isStrict || isLoose;
  const isIcu =
    given.syntax === 'icu' ||
    (hasIcuLibrary && given.parameters !== 'loose' && !looksLikeI18next(root, sourceFiles));
  if (!isIcu) return {};
  const hasLooseTags = isLoose && !isStrict;
  return { syntax: 'icu', hasLooseTags, hasIcuPlugin: names.includes('i18next-icu') };
}
