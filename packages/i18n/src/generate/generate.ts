import { posix } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import { messagesOf, sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf, type LocaleFile } from '../catalog/model.js';
import { positionOf } from '../catalog/positions.js';
import { referencesOf } from '../compile/requires.js';
import { findIcuFaults } from './icu-faults.js';
import { propertyName, quote, safePath, unionOf } from './literal.js';
import { type DeclaredType, declarationsOf, messageType } from './message-type.js';
import { generateMessages, type MessagesOptions } from './messages.js';
import { moduleSyntax } from './module-syntax.js';
import { generatedHeader, lines, typesHeader } from './module-text.js';
import { sourceMap } from './source-map.js';
import { printTree } from './tree.js';

export interface GenerateOptions extends MessagesOptions {
  /** `js` writes JavaScript with declarations; `ts` writes TypeScript for tsc to emit. */
  format: 'js' | 'ts';
  /** `esm` unless given. */
  module?: 'esm' | 'commonjs';
  /** The way from the output folder to the root, with forward slashes. */
  root: string;
}

interface NamespaceOutput {
  files: [path: string, text: string][];
  /** Its lines of the flat interface. */
  members: string;
  types: Set<DeclaredType>;
  scopes: string[];
}

function generateNamespace(
  model: CatalogModel,
  file: LocaleFile,
  options: GenerateOptions,
): NamespaceOutput {
  const { namespace } = file;
  const types = new Map(
    Array.from(messagesOf(model, file).values(), (message) => [
      message,
      messageType(model, message),
    ]),
  );
  const tree = printTree(model, file, types, typesHeader);
  const path = `keys/${safePath(namespace)}.${options.format === 'ts' ? 'ts' : 'd.ts'}`;
  const name = posix.basename(path);
  const source = posix.join('../'.repeat(path.split('/').length - 1), options.root, file.file);
  return {
    files:
      options.format === 'ts'
        ? [[path, lines(tree.lines)]]
        : [
            [path, lines(tree.lines, 'export {};', `//# sourceMappingURL=${name}.map`)],
            [`${path}.map`, sourceMap(name, source, tree.mappings)],
          ],
    members: Array.from(
      types,
      ([message, type]) => `\t${quote(keyOf(model, namespace, message.path))}: ${type.name};\n`,
    ).join(''),
    types: new Set(types.values()),
    scopes: [
      ...(model.prefixed ? [namespace] : []),
      ...tree.groups.map((group) => keyOf(model, namespace, group)),
    ],
  };
}

// Kept by file, so that a watcher redoes only what was saved. Options never change within a cache.
const namespaceOutputs = new WeakMap<LocaleFile, NamespaceOutput>();

function namespaceOutput(
  model: CatalogModel,
  file: LocaleFile,
  options: GenerateOptions,
): NamespaceOutput {
  const output = namespaceOutputs.get(file) ?? generateNamespace(model, file, options);
  // The types of a file with references also depend on other files.
  if (referencesOf(model, file).length === 0) namespaceOutputs.set(file, output);
  return output;
}

function catalogTypes(model: CatalogModel, outputs: NamespaceOutput[]): string[] {
  const namespaces = [...sourceFiles(model).keys()];
  const trees = namespaces.map((name, index) => `\t${propertyName(name)}: Keys${index};`);
  return [
    ...namespaces.map(
      (name, index) => `import type { Keys as Keys${index} } from "./keys/${safePath(name)}.js";`,
    ),
    `export type Locale = ${unionOf(model.locales.keys())};`,
    'export interface Catalog {',
    '\treadonly version: 2;',
    `\treadonly source: ${quote(model.source)};`,
    '\treadonly locales: readonly Locale[];',
    '\treadonly "~types"?: { messages: Messages; keys: Keys; scope: Scope };',
    '}',
    `type Scope = ${unionOf(outputs.flatMap((output) => output.scopes))};`,
    ...(model.prefixed ? ['interface Keys {', ...trees, '}'] : ['type Keys = Keys0;']),
    `interface Messages {\n${outputs.map((output) => output.members).join('')}}`,
    ...declarationsOf(outputs.flatMap((output) => [...output.types])),
  ];
}

/** `a.b.json` beside `a.json` can give one key two meanings. */
export function findClashes(model: CatalogModel): Diagnostic[] {
  const files = [...sourceFiles(model).values()];
  return files.flatMap((inner) =>
    files
      .filter((outer) => inner.namespace.startsWith(`${outer.namespace}.`))
      .flatMap((outer) =>
        [...messagesOf(model, outer).values()]
          .filter(({ path }) => `${outer.namespace}.${path}`.startsWith(`${inner.namespace}.`))
          .map(
            ({ path, forms }): Diagnostic => ({
              code: 'key-ambiguous',
              severity: 'error',
              message: `The key "${outer.namespace}.${path}" reads as one of the namespace "${inner.namespace}".`,
              fix: `Move it to ${inner.file}, or rename either.`,
              file: outer.file,
              ...(positionOf(outer, forms[0] ?? path) ?? { line: 1, column: 1 }),
              locale: outer.locale,
              key: `${outer.namespace}.${path}`,
            }),
          ),
      ),
  );
}

/** The text of each generated file by its path, with a file's imports before the file. */
export function generateFiles(
  model: CatalogModel,
  options: GenerateOptions,
): { files: Map<string, string>; diagnostics: Diagnostic[] } {
  const outputs = Array.from(sourceFiles(model).values(), (file) =>
    namespaceOutput(model, file, options),
  );
  const syntax = moduleSyntax(options.format, options.module ?? 'esm');
  const { modules, imports, value } = generateMessages(model, syntax, options);
  const files = new Map(outputs.flatMap((output) => output.files));
  for (const [path, text] of modules) files.set(`${path}.${options.format}`, text);

  const types = catalogTypes(model, outputs);
  if (options.format === 'ts') {
    const constant = `export const catalog: Catalog = ${value};`;
    files.set('catalog.ts', lines(typesHeader, [...imports, ...types], constant));
  } else {
    files.set(
      'catalog.d.ts',
      lines(typesHeader, types, 'export declare const catalog: Catalog;', 'export {};'),
    );
    files.set(
      'catalog.js',
      lines([generatedHeader, ...imports], syntax.exportConst('catalog', value)),
    );
  }
  return { files, diagnostics: [...findClashes(model), ...findIcuFaults(model)] };
}
