import { posix } from 'node:path';
import type { Catalog } from './catalog.js';

function loaderLines(catalog: Catalog) {
  const { setup, owner, locales, namespaces } = catalog;
  if (setup.loader === 'imports') {
    const name = (locale: string, namespace: string) => `${locale.replace('-', '')}_${namespace}`;
    const imports = locales.flatMap((locale) =>
      namespaces.map((namespace) => {
        const path = posix.relative(`/${owner}src`, `/${catalog.fileOf(locale, namespace)}`);
        return `import ${name(locale, namespace)} from './${path}';`;
      }),
    );
    const bundles = locales.map(
      (locale) => `'${locale}': { ${namespaces.map((each) => `${each}: ${name(locale, each)}`)} }`,
    );
    return [...imports, `const resources = { ${bundles.join(', ')} };`];
  }
  const bundle =
    setup.layout === 'one file'
      ? '{ translation: read(`${folder}/${lng}.json`) }'
      : 'Object.fromEntries(fs.readdirSync(`${folder}/${lng}`).map((name) => [name.slice(0, -5), read(`${folder}/${lng}/${name}`)]))';
  return [
    "import fs from 'node:fs';",
    `const folder = \`\${process.cwd()}/${owner}${setup.folder}\`;`,
    "const read = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));",
    'const resources = {};',
    `for (const lng of ${JSON.stringify(locales)}) resources[lng] = ${bundle};`,
  ];
}

/** The options that differ from i18next's defaults. */
function optionsOf({ setup }: Catalog) {
  const defaults = {
    keySeparator: '.',
    nsSeparator: ':',
    pluralSeparator: '_',
    contextSeparator: '_',
  };
  const separators = Object.keys(defaults).filter((name) => setup[name] !== defaults[name]);
  const { defaultNS, fallbackNS, returnEmptyString } = setup;
  return {
    fallbackLng: 'en',
    returnEmptyString,
    // Unless it is given, a key that looks like a sentence is not split at it.
    ...(setup.keySeparator === false && { nsSeparator: setup.nsSeparator }),
    ...(setup.layout === 'namespaces' && {
      // Without a `defaultNS`, the first of `ns` is the default.
      ...{ defaultNS: { defaultNS }, ns: { ns: [defaultNS].flat() } }[setup.defaultNSFrom],
      fallbackNS: fallbackNS || undefined,
    }),
    ...Object.fromEntries(separators.map((name) => [name, setup[name]])),
  };
}

/** The module that sets i18next up and exports it as `i18n`, and the config if there is one. */
export function setupFiles(catalog: Catalog) {
  const { setup, owner } = catalog;
  const options = JSON.stringify(optionsOf(catalog)).replace(/"(\w+)":/g, ' $1: ');
  const isImported = setup.options === 'imported';
  const lines = [
    "import i18next from 'i18next';",
    "import { initReactI18next } from 'react-i18next';",
    ...(isImported ? ["import { options } from './options.js';"] : []),
    ...loaderLines(catalog),
    `export const i18n = ${setup.instance === 'own' ? 'i18next.createInstance()' : 'i18next'};`,
    `i18n.use(initReactI18next).init({ resources,${isImported ? ' ...options' : options.slice(1, -1)} });`,
  ];
  if (setup.layout === 'namespaces' && setup.defaultNSFrom === 'setDefaultNamespace')
    lines.push(`i18n.setDefaultNamespace(${JSON.stringify(setup.defaultNS)});`);
  const files = catalog.fileOf('{locale}', '{namespace}').slice(owner.length);
  return {
    [`${owner}src/i18n.js`]: `${lines.join('\n')}\n`,
    ...(isImported && { [`${owner}src/options.js`]: `export const options = ${options};\n` }),
    ...(setup.hasConfig && { [`${owner}keyrail.config.json`]: { i18n: { files, source: 'en' } } }),
  };
}
