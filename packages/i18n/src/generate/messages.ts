import type { CatalogModel } from '../catalog/model.js';
import { compileCatalog } from '../compile/catalog.js';
import { jsonOf } from '../compile/json.js';
import { memo } from '../compile/memo.js';
import { quote, quoteJson, safePath } from './literal.js';
import type { ModuleSyntax } from './module-syntax.js';
import { generatedHeader, lines, typesHeader } from './module-text.js';

export interface MessagesOptions {
  /** Whether the output can import `keyrail`. If not, the runtime fetches what it would have. */
  canImportKeyrail?: boolean;
  /** The i18next that chooses among a key's forms. Keyrail's own unless given. */
  i18nextFile?: string | undefined;
}

export interface MessagesOutput {
  /** The text of each module, by its path without an extension. */
  modules: Map<string, string>;
  /** The import statements that `value` needs. */
  imports: string[];
  /** The catalog, as an expression. */
  value: string;
}

/** Unlike an object literal, JSON.parse keeps a key named __proto__. Engines also read it faster. */
const dataModule = (owner: object, json: string, syntax: ModuleSyntax): string =>
  memo(owner, 'module', [syntax], () =>
    lines(generatedHeader, syntax.exportDefault(`JSON.parse(${quoteJson(json)})`)),
  );

const loader = (locale: string, namespace: string, path: string, syntax: ModuleSyntax): string =>
  `${quote(`${locale}/${namespace}`)}: ${syntax.lazyImport(`./${path}`)},`;

/** The files as they are written. Only an app with its own i18next instance ever fetches these. */
function addResources(
  model: CatalogModel,
  modules: Map<string, string>,
  syntax: ModuleSyntax,
): void {
  const loaders: string[] = [];
  for (const files of model.locales.values()) {
    for (const { locale, namespace, data } of files.values()) {
      if (jsonOf(data) === '{}') continue;
      const path = `${locale}/${safePath(namespace)}.i18next`;
      modules.set(`messages/${path}`, dataModule(data, jsonOf(data), syntax));
      loaders.push(`\t${loader(locale, namespace, path, syntax)}`);
    }
  }
  const index = syntax.exportDefault(['{', ...loaders, '}'].join('\n'));
  // With no Node types, the compiler would not know `require`.
  modules.set('messages/i18next', lines(typesHeader, index));
}

/** All of the output that runs: a module for each locale and namespace, and the catalog. */
export function generateMessages(
  model: CatalogModel,
  syntax: ModuleSyntax,
  { canImportKeyrail, i18nextFile }: MessagesOptions,
): MessagesOutput {
  const { data, bundles, features } = compileCatalog(model, i18nextFile);
  const modules = new Map<string, string>();
  const paths = new Map<object, string>();
  const loaders = bundles.map(({ locale, namespace, content }) => {
    const path = paths.get(content) ?? `messages/${locale}/${safePath(namespace)}`;
    paths.set(content, path);
    modules.set(path, dataModule(content, content.json, syntax));
    return `\t\t${loader(locale, namespace, path, syntax)}`;
  });
  addResources(model, modules, syntax);

  const hasImports = canImportKeyrail && features.length > 0;
  const names = `{ ${features.join(', ')} }`;
  const value = [
    '{',
    ...Object.entries(data).map(([name, each]) => `\t${name}: ${JSON.stringify(each)},`),
    ...(hasImports ? [`\tfeatures: ${names},`] : []),
    ...(features.length === 0 ? ['\tfeatures: {},'] : []),
    '\tloaders: {',
    ...loaders,
    '\t},',
    `\tresources: ${syntax.lazyImport('./messages/i18next')},`,
    '}',
  ].join('\n');
  const imports = hasImports ? [syntax.importNames(names, 'keyrail/i18n/features')] : [];
  return { modules, imports, value };
}
