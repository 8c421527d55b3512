import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  type CatalogConfig,
  type CatalogOptions,
  countSyntaxSigns,
  type FileLocation,
  type SyntaxName,
} from '@keyrail/i18n/node';
import { listFiles } from './list-files.js';
import { dependenciesOf, readManifest } from './manifest.js';
import { isSourceName } from './sources.js';

/** Libraries whose parser reads tags, and refuses one that is not well-formed. */
const withStrictTags = /^(next-intl|use-intl|react-intl|vue-intl|@formatjs\/intl)$/;
/** Libraries to whose parser tags are text. */
const withLooseTags =
  /^(i18next-icu|@lingui\/.+|svelte-i18n|svelte-intl-precompile|ember-intl|react-intl-universal|@tolgee\/format-icu)$/;

const importedName =
  /\b(?:from|import|require)\s*\(?\s*['"]((?:@[\w.-]+\/)?[\w.-]+)([^'"\n]*)['"]/g;

/** The packages that the code imports. Keyrail's runtime is `keyrail/i18n` under either name. */
function importedPackages(root: string): Set<string> {
  const names = new Set<string>();
  for (const file of listFiles(root).files.filter(isSourceName)) {
    let code: string;
    try {
      code = readFileSync(join(root, file), 'utf8');
    } catch {
      // `check` reports a file that cannot be read.
      continue;
    }
    for (const [, name = '', path = ''] of code.matchAll(importedName)) {
      const isRuntime = name === '@keyrail/i18n' || (name === 'keyrail' && /^\/i18n\b/.test(path));
      names.add(isRuntime ? 'keyrail/i18n' : name);
    }
  }
  return names;
}

/** Whether the texts of a package that has an ICU library are meant for that library's syntax. */
function isWrittenInIcu(root: string, sourceFiles: FileLocation[]): boolean {
  const { i18next, icu, braces } = countSyntaxSigns(root, sourceFiles);
  if (i18next > icu + braces) return false;
  if (i18next === 0 && icu > 0) return true;
  const imported = importedPackages(root);
  if (!imported.has('keyrail/i18n')) return true;
  // Keyrail renders these texts, so another syntax would change what a working program shows.
  const callsLibrary = [...imported].some(
    (name) => withStrictTags.test(name) || withLooseTags.test(name),
  );
  return i18next === 0 && braces > 0 && callsLibrary;
}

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
    (hasIcuLibrary && given.parameters !== 'loose' && isWrittenInIcu(root, sourceFiles));
  if (!isIcu) return {};
  const hasLooseTags = isLoose && !isStrict;
  return { syntax: 'icu', hasLooseTags, hasIcuPlugin: names.includes('i18next-icu') };
}
