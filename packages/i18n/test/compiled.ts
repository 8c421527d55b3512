import { parseLocaleFile } from '../src/catalog/parse-file.js';
import { resolveSyntax } from '../src/catalog/syntax.js';
import { compileCatalog } from '../src/compile/catalog.js';
import * as allFeatures from '../src/features.js';

/** The compatibility run names the folder of another i18next, which the tests then compare with. */
const i18nextFile = process.env.KEYRAIL_I18NEXT;

/** The model of resources by locale and namespace, with no file written. */
export function modelFrom(resources, config = {}) {
  const options = { files: '{locale}/{namespace}.json', source: 'en', ...config };
  const sorted = (object) => Object.keys(object).sort();
  const fileOf = (locale, namespace) =>
    parseLocaleFile(
      { file: `${locale}/${namespace}.json`, locale, spelling: locale, namespace },
      Buffer.from(JSON.stringify(resources[locale][namespace])),
    );
  const locales = new Map(
    sorted(resources).map((locale) => [
      locale,
      new Map(sorted(resources[locale]).map((name) => [name, fileOf(locale, name)])),
    ]),
  );
  const prefixed = options.files.includes('{namespace}');
  const { source } = options;
  return { options, syntax: resolveSyntax(options), source, prefixed, locales, unread: [] };
}

/** What `keyrail generate` would write for these resources and this `i18n` config, in memory. */
export function compiledCatalog(resources, config = {}) {
  const { data, bundles, features } = compileCatalog(modelFrom(resources, config), i18nextFile);
  const moduleOf = (json) => async () => ({ default: JSON.parse(json) });
  const written = Object.entries(resources).flatMap(([locale, namespaces]) =>
    Object.entries(namespaces).map(([name, texts]) => [
      `${locale}/${name}`,
      moduleOf(JSON.stringify(texts)),
    ]),
  );
  return {
    ...JSON.parse(JSON.stringify(data)),
    features: Object.fromEntries(features.map((name) => [name, { ...allFeatures }[name]])),
    loaders: Object.fromEntries(
      bundles.map(({ locale, namespace, content }) => [
        `${locale}/${namespace}`,
        moduleOf(content.json),
      ]),
    ),
    resources: async () => ({ default: Object.fromEntries(written) }),
  };
}
