import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const supplemental = (name) => require(`cldr-core/supplemental/${name}.json`).supplemental;

export const { likelySubtags } = supplemental('likelySubtags');
export const { territoryContainment } = supplemental('territoryContainment');
export const { languageAlias } = supplemental('aliases').metadata.alias;
export const { parentLocale } = supplemental('parentLocales').parentLocales;
export const [matching] = Object.values(supplemental('languageMatching').languageMatching);
export const { scriptMetadata } = require('cldr-core/scriptMetadata.json');

/** Every locale that CLDR has data for. */
export const cldrLocales = [
  ...require('cldr-core/availableLocales.json').availableLocales.full,
  ...require('cldr-core/defaultContent.json').defaultContent,
].filter((tag) => tag !== 'und');

export const languageOf = (tag) => tag.split('-')[0];

export const scriptOf = (tag) =>
  /^\w+-([A-Z][a-z]{3})\b/.exec(tag)?.[1] ??
  (likelySubtags[tag] ?? likelySubtags[languageOf(tag)]).split('-')[1];
