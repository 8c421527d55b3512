import { fallbackChain } from '../catalog/fallbacks.js';
import { messagesOf, sourceFiles } from '../catalog/messages.js';
import type { CatalogModel } from '../catalog/model.js';
import { splitPluralForm } from '../catalog/plurals.js';
import { unknownValue } from '../catalog/references.js';
import { localeHints } from '../locale/hints.js';
import type { CompiledCatalog, FeaturePart, FormOrder } from '../runtime/compiled.js';
import { askI18next } from './ask-i18next.js';
import { bundleJson } from './bundle.js';
import { compileFile, compileUntranslatedKeys } from './file.js';
import { memo } from './memo.js';
import { referencesOf, requiredNamespaces } from './requires.js';

/** One namespace for the readers of one locale. */
export interface CompiledBundle {
  locale: string;
  namespace: string;
  /** A locale that translates nothing of a namespace shares this object with its fallback. */
  content: { json: string };
}

export interface Compilation {
  /** All of the catalog that is plain data. */
  data: Omit<CompiledCatalog, 'features' | 'loaders' | 'resources'>;
  /** Those of the source locale come first. */
  bundles: CompiledBundle[];
  features: FeaturePart['type'][];
}

/** The paths in references that are plural forms, or may turn out to be. */
function referencedForms(model: CatalogModel): string[] {
  const paths = [...model.locales.values()]
    .flatMap((files) => [...files.values()])
    .flatMap((file) => referencesOf(model, file))
    .flatMap(({ addresses }) => addresses.map(([, path]) => path));
  const mayBeForm = (path: string): boolean =>
    path.endsWith(`${unknownValue}`) || !!splitPluralForm(path, model.syntax.pluralSeparator);
  return [...new Set(paths)].filter(mayBeForm);
}

function compileBundles(
  model: CatalogModel,
  namespaces: string[],
  forms: FormOrder | undefined,
): Omit<Compilation, 'data'> {
  const referenced = referencedForms(model);
  const features = new Set<FeaturePart['type']>();
  const bundles: CompiledBundle[] = [];
  for (const locale of new Set([model.source, ...model.locales.keys()])) {
    const chain = fallbackChain(model, locale);
    for (const namespace of namespaces) {
      const source = sourceFiles(model).get(namespace);
      const written = chain.flatMap((each) => model.locales.get(each)?.get(namespace) ?? []);
      const files = written.map((file) => compileFile(model, file));
      if (source) files.push(compileUntranslatedKeys(model, source));
      const used = files.filter(({ tree }) => Object.keys(tree).length > 0);
      const [first] = used;
      if (!first) continue;
      for (const file of used) for (const feature of file.features) features.add(feature);

      const isKey = (path: string): boolean => !source || messagesOf(model, source).has(path);
      const name = used.map((file) => file.locale).join();
      const content = memo(first, name, [...used, referenced.join('\0')], () => ({
        json: bundleJson({ model, forms, files: used, isKey, referenced }),
      }));
      bundles.push({ locale, namespace, content });
    }
  }
  return { bundles, features: [...features].sort() };
}

/** The chains of the locales that fall back to more than the source. */
function fallbacksOf(model: CatalogModel): Record<string, string[]> {
  const chains = [...model.locales.keys()].map((locale) => fallbackChain(model, locale));
  return Object.fromEntries(
    chains
      .filter(([, next = model.source, ...rest]) => next !== model.source || rest.length > 0)
      .map(([locale, ...fallbacks]) => [locale, fallbacks]),
  );
}

const unlessEmpty = <Value extends object>(value: Value): Value | undefined =>
  Object.keys(value).length > 0 ? value : undefined;

/** The catalog as plain data for each locale and namespace, with its fallbacks merged in. */
export function compileCatalog(model: CatalogModel, i18nextFile?: string): Compilation {
  const { source, prefixed, syntax } = model;
  const locales = [...model.locales.keys()];
  const namespaces = requiredNamespaces(model).map(([name, needs]): [string, ...string[]] => [
    name,
    ...needs,
  ]);
  const behaviour = syntax.name === 'i18next' ? askI18next(syntax, i18nextFile) : undefined;
  const hints = unlessEmpty(localeHints([source, ...locales]));
  const fallbacks = unlessEmpty(fallbacksOf(model));
  const fallbackNS = unlessEmpty(syntax.fallbackNamespaces);
  return {
    data: {
      version: 2,
      source,
      locales,
      prefixed,
      options: { ...model.options.i18next, ...(fallbackNS && { fallbackNS }) },
      namespaces,
      ...(hints && { hints }),
      ...(fallbacks && { fallbacks }),
      ...behaviour,
    },
    ...compileBundles(model, [...new Set(namespaces.flat())], behaviour?.forms),
  };
}
