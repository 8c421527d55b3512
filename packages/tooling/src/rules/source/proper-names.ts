// Names of products and languages, which stay as they are in every locale.

import { sourceFiles } from '@keyrail/i18n/node';
import type { Catalog } from '../../analysis/analyze.js';
import type { Prose } from '../../analysis/prose/find-prose.js';
import { wordsIn } from '../../analysis/prose/words.js';
import { sourceTexts } from '../../analysis/usage/key-index.js';
import { memoize } from '../../collections.js';
import type { Workspace } from '../../workspace/workspace.js';

/** Those that sign-in buttons, footers and settings show. `GitHub` is no word to begin with. */
const brands = `
  airtable android anthropic apple azure bash bitbucket bluesky chrome chromium confluence debian
  discord docker dockerfile dropbox facebook figma firefox github gitlab gmail google grafana
  instagram java jira kubernetes linkedin linux markdown mastodon microsoft nginx notion okta
  patreon paypal pinterest postgres prometheus python reddit redis safari slack spotify stripe
  telegram tiktok twitch twitter ubuntu unix vercel vimeo whatsapp wikipedia windows youtube zsh`
  .trim()
  .split(/\s+/);

/** Those that translations keep, unlike `Free` or `Business`. */
const plans = ['pro'];

const packageSuffix = /-(?:app|client|frontend|monorepo|root|ui|web|webui|workspace)$/;

/** The root package's name, and the scopes of the others: `@acme/web` gives `acme`. */
function productNames({ packages }: Workspace): string[] {
  return packages.flatMap(({ name, dir }) => {
    const scope = /^@([^/]+)\//.exec(name)?.[1];
    return scope ?? (dir === '' ? [name, name.replace(packageSuffix, '')] : []);
  });
}

/** A language picker shows each language under its own name. */
function ownNameOf(locale: string): string[] {
  const [language = locale] = locale.split('-');
  const name = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(language);
  return name ? [name] : [];
}

/** The words of the source locale, as they are written. */
const vocabularyOf = memoize(
  (model: Catalog['model']) => new Set(sourceTexts(model).flatMap(([, text]) => wordsIn(text))),
);

/** Fewer languages may share a word by chance, as German and Dutch share `Status`. */
const minLocales = 4;
const minShareKept = 0.9;

/** German writes every noun with a capital. */
const capitalizesNouns = /^(?:de|gsw|lb)\b/;
const minCapitalized = 2;

/**
 * Whether translators leave a word as it is while they translate the text around it. With too few
 * locales to tell, it must also have its capital in the middle of sentences.
 */
function isNameIn({ model }: Catalog, word: string): boolean {
  const locales = new Set<string>();
  let [translations, kept, capitalized] = [0, 0, 0];
  for (const [namespace, { texts }] of sourceFiles(model))
    for (const [path, original] of texts) {
      if (!original.includes(word) || !wordsIn(original).includes(word)) continue;
      if (/(?:^| )\p{Ll}+ $/u.test(original.slice(0, original.indexOf(word)))) capitalized++;
      for (const [locale, files] of model.locales) {
        const text = files.get(namespace)?.texts.get(path);
        if (!text || text === original) continue;
        locales.add(locale);
        translations++;
        if (text.includes(word)) kept++;
      }
    }
  if (kept < translations * minShareKept) return false;
  return (
    locales.size >= minLocales ||
    (capitalized >= minCapitalized &&
      !capitalizesNouns.test(model.source) &&
      !vocabularyOf(model).has(word.toLowerCase()))
  );
}

/** With fewer words than this, a catalog lacks too many ordinary ones. */
const minVocabulary = 300;

/** Whether an option such as `Nushell` is named by a word that the app's texts never use. */
function isForeignTo({ model }: Catalog, word: string): boolean {
  const words = vocabularyOf(model);
  return words.size >= minVocabulary && !words.has(word) && !words.has(word.toLowerCase());
}

/** Gives a test for a text that has no word but names. */
export function createNameTest(
  workspace: Workspace,
  catalogs: Catalog[],
): (prose: Prose) => boolean {
  const locales = new Set(catalogs.flatMap(({ model }) => [...model.locales.keys()]));
  const names = new Set(
    [...brands, ...plans, ...productNames(workspace), ...[...locales].flatMap(ownNameOf)].map(
      (name) => name.toLowerCase(),
    ),
  );
  const isName = memoize(
    (word: string) =>
      names.has(word.toLowerCase()) ||
      (/^\p{Lu}/u.test(word) && catalogs.some((each) => isNameIn(each, word))),
  );
  const isOptionName = (word: string): boolean =>
    /^[a-z]+$/.test(word) ||
    (catalogs.length > 0 && catalogs.every((each) => isForeignTo(each, word)));
  return ({ text, isValue }) => {
    const words = wordsIn(text);
    if (isValue && words.length === 1 && words.every(isOptionName)) return true;
    return names.has(words.join('-').toLowerCase()) || (words.length > 0 && words.every(isName));
  };
}
