import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import type { SourceFile } from '../analysis/scan.js';
import { isPlainCommonJs } from '../generate/output-format.js';
import { dependsOn, type Manifest } from '../workspace/manifest.js';

export type Framework = 'Next' | 'Vite' | 'React' | 'Node';

export function detectFramework(manifest: Manifest): Framework {
  const frameworks: Framework[] = ['Next', 'Vite', 'React'];
  return frameworks.find((name) => dependsOn(manifest, name.toLowerCase())) ?? 'Node';
}

function extensionFor(root: string, manifest: Manifest, sources: SourceFile[]): 'ts' | 'js' {
  const files = sources.map(({ file }) => file);
  const isTyped =
    existsSync(join(root, 'tsconfig.json')) ||
    dependsOn(manifest, 'typescript') ||
    files.some((file) => /\.[cm]?tsx?$/.test(file));
  return isTyped || !files.some((file) => /\.[cm]?jsx?$/.test(file)) ? 'ts' : 'js';
}

/** How the app's own modules are written, and so how a drafted one must be. */
export interface ModuleStyle {
  extension: 'ts' | 'js';
  isCommonJs: boolean;
}

export function detectModuleStyle(
  root: string,
  manifest: Manifest,
  sources: SourceFile[],
): ModuleStyle {
  const extension = extensionFor(root, manifest, sources);
  // TypeScript with no tsconfig has yet to choose a module system.
  const hasChosen = extension === 'js' || existsSync(join(root, 'tsconfig.json'));
  const isCommonJs = detectFramework(manifest) === 'Node' && hasChosen && isPlainCommonJs(root);
  return { extension, isCommonJs };
}

/** Neither a module of that name, nor a folder whose index a new module would shadow. */
const isFree = (root: string, stem: string): boolean =>
  ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs'].every((end) =>
    [stem, `${stem}/index`].every((each) => !existsSync(join(root, `${each}.${end}`))),
  );

const quoted = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The first modules of an app, by path. None where it has its own, or where no name is free. */
export function draftModules(
  root: string,
  manifest: Manifest,
  sources: SourceFile[],
  output: string,
): Map<string, string> {
  const hasOwn = sources.some(
    ({ text }) => /\bcreateI18n\b/.test(text) && /['"]@?keyrail\/i18n['"]/.test(text),
  );
  const folder = existsSync(join(root, 'src')) ? 'src' : '.';
  const name = ['i18n', 'keyrail'].find((each) =>
    ['', '.client', '.server'].every((part) => isFree(root, `${folder}/${each}${part}`)),
  );
  if (hasOwn || !name) return new Map();

  const framework = detectFramework(manifest);
  const { extension, isCommonJs } = detectModuleStyle(root, manifest, sources);
  const pathOf = (part: string): string => posix.join(folder, `${name}${part}.${extension}`);
  // Jest finds a generated catalog.ts only by a path with no extension.
  const catalog = posix
    .relative(`/${folder}`, `/${output}/catalog${isCommonJs ? '' : '.js'}`)
    .replace(/^(?!\.\.\/)/, './');
  const library = dependsOn(manifest, '@keyrail/i18n') ? '@keyrail' : 'keyrail';
  const react = {
    imports: `import { createReactI18n } from '${library}/i18n/react';\n`,
    body: 'export const { I18nProvider, useT, useLocale } = createReactI18n(i18n);\n',
  };
  const inOne =
    framework !== 'Next' && dependsOn(manifest, 'react') ? react : { imports: '', body: '' };
  const main = `import { createI18n } from '${library}/i18n';
${inOne.imports}import { catalog } from ${quoted(catalog)};

export const i18n = createI18n(catalog);
${inOne.body}`;
  if (isCommonJs && extension === 'js') {
    const required = `const { createI18n } = require('${library}/i18n');
const { catalog } = require(${quoted(catalog)});

exports.i18n = createI18n(catalog);
`;
    return new Map([[pathOf(''), required]]);
  }
  if (framework !== 'Next') return new Map([[pathOf(''), main]]);

  // Next keeps hooks out of server components, and request data out of client ones.
  const instance = `import { i18n } from './${name}';\n\n`;
  const server = library === 'keyrail' ? 'keyrail/next/server' : '@keyrail/i18n/next';
  return new Map([
    [pathOf(''), main],
    [pathOf('.client'), `'use client';\n\n${react.imports}${instance}${react.body}`],
    [
      pathOf('.server'),
      `import { createNextI18n } from '${server}';\n${instance}export const { getT, getLocale, getSnapshot } = createNextI18n(i18n, {
  // Under app/[locale], pass \`locale\` from 'next/root-params' here.
  locale: () => i18n.source,
});\n`,
    ],
  ]);
}
