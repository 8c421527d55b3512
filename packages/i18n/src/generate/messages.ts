import type { CatalogModel } from '../catalog/model.js';
import { compileCatalog } from '../compile/catalog.js';
import { jsonOf } from '../compile/json.js';
import { memo } from '../compile/memo.js';
import { quote, quoteJson, safePath } from './literal.js';
import { generatedHeader, lines } from './module-text.js';

export interface MessagesOutput {
  /** The text of each module, by its path without an extension. */
  modules: Map<string, string>;
  /** The import statements that `value` needs. */
  imports: string[];
  /** The catalog, as an expression. */
  value: string;
}

/** Unlike an object literal, JSON.parse keeps a key named __proto__. Engines also read it faster. */
const dataModule = (owner: object, json: string): string =>
  memo(owner, 'module', [], () =>
    lines(generatedHeader, `export default JSON.parse(${quoteJson(json)});`),
  );

const loader = (locale: string, namespace: string, path: string): string =>
  `${quote(`${locale}/${namespace}`)}: () => import("./${path}.js"),`;

/** The files as they are written. Only an app with its own i18next instance ever fetches these. */
function addResources(model: CatalogModel, modules: Map<string, string>): void {
  const loaders: string[] = [];
  for (const files of model.locales.values()) {
    for (const { locale, namespace, data } of files.values()) {
      if (jsonOf(data) === '{}') continue;
      const path = `${locale}/${safePath(namespace)}.i18next`;
      modules.set(`messages/${path}`, dataModule(data, jsonOf(data)));
      loaders.push(`\t${loader(locale, namespace, path)}`);
    }
  }
  modules.set('messages/i18next', lines([generatedHeader, 'export default {', ...loaders, '};']));
}

/** All of the output that runs: a module for each locale and namespace, and the catalog. */
export function generateMessages(model: CatalogModel, canImportKeyrail: boolean): MessagesOutput {
  const { data, bundles, features } = compileCatalog(model);
  const modules = new Map<string, string>();
  const paths = new Map<object, string>();
  const loaders = bundles.map(({ locale, namespace, content }) => {
    const path = paths.get(content) ?? `messages/${locale}/${safePath(namespace)}`;
    paths.set(content, path);
    modules.set(path, dataModule(content, content.json));
    return `\t\t${loader(locale, namespace, path)}`;
  });
  addResources(model, modules);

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
    '\tresources: () => import("./messages/i18next.js"),',
    '}',
  ].join('\n');
  const imports = hasImports ? [`import ${names} from "keyrail/i18n/features";`] : [];
  return { modules, imports, value };
}
