// Names of products and languages, which stay as they are in every locale.
import { sourceFiles } from '@keyrail/i18n/node';
import type { Catalog } from '../../analysis/analyze.js';
import { wordsIn } from '../../analysis/prose/words.js';
import { memoize } from '../../collections.js';
import type { Workspace } from '../../workspace/workspace.js';

/** Those that sign-in buttons, footers and settings show. `GitHub` is no word to begin with. */
const brands = `
  airtable android anthropic apple azure bitbucket bluesky chrome chromium confluence discord
  docker dropbox facebook figma firefox github gitlab gmail google instagram jira kubernetes
  linkedin linux markdown mastodon microsoft notion okta patreon paypal pinterest reddit safari
  slack spotify stripe telegram tiktok twitch twitter ubuntu vercel vimeo whatsapp wikipedia
  youtube`
  .trim()
  .split(/\s+/);

/** The root package's name, and the scopes of the others: `@acme/web` gives `acme`. */
function productNames({ packages }: Workspace): string[] {
  return packages.flatMap(({ name, dir }) => {
    const scope = /^@([^/]+)\//.exec(name)?.[1];
    return scope ?? (dir === '' ? name.replace(/-(?:monorepo|root|workspace)$/, '') : []);
  });
}

/** A language picker shows each language under its own name. */
function ownNameOf(locale: string): string[] {
  const [language = locale] = locale.split('-');
  const name = new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' }).of(language);
  return name ? [name] : [];
}

/** Fewer languages may share a word by chance, as German and Dutch share `Status`. */
const minLocales = 4;
const minShareKept = 0.9;

/** Whether translators leave a word as it is while they translate the text around it. */
function isKeptByTranslators({ model }: Catalog, word: string): boolean {
  const locales = new Set<string>();
  let [translations, kept] = [0, 0];
  for (const [namespace, { texts }] of sourceFiles(model))
    for (const [path, original] of texts) {
      if (!original.includes(word) || !wordsIn(original).includes(word)) continue;
      for (const [locale, files] of model.locales) {
        const text = files.get(namespace)?.texts.get(path);
        if (!text || text === original) continue;
        locales.add(locale);
        translations++;
        if (text.includes(word)) kept++;
      }
    }
  return locales.size >= minLocales && kept >= translations * minShareKept;
}

/** Gives a test for a text that has no word but names. */
export function createNameTest(
  workspace: Workspace,
  catalogs: Catalog[],
): (text: string) => boolean {
  const locales = new Set(catalogs.flatMap(({ model }) => [...model.locales.keys()]));
  const names = new Set(
    [...brands, ...productNames(workspace), ...[...locales].flatMap(ownNameOf)].map((name) =>
      name.toLowerCase(),
    ),
  );
  const isName = memoize(
    (word: string) =>
      names.has(word.toLowerCase()) ||
      (/^\p{Lu}/u.test(word) && catalogs.some((each) => isKeptByTranslators(each, word))),
  );
  return (text) => {
    const words = wordsIn(text);
    return names.has(words.join('-').toLowerCase()) || (words.length > 0 && words.every(isName));
  };
}
