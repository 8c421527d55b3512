import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { join, relative, sep } from 'node:path';
import { createJiti, type Jiti, type TransformOptions } from 'jiti';
import { type Expression, parseSync, type SpreadElement, Visitor } from 'oxc-parser';
import { once } from '../collections.js';
import type { Project } from '../config/config.js';
import { packageNameOf } from '../workspace/manifest.js';
import { createImportResolver } from '../workspace/resolve-import.js';
import { openWorkspace } from '../workspace/workspace.js';

/** Outside a framework's server build, this guard throws. */
const virtualModules = { 'server-only': {} };

interface Specifier {
  value: string;
  start: number;
  end: number;
}

/** What a module imports or requires at run time, in the order of its text. */
function findSpecifiers(file: string, source: string): Specifier[] {
  const found: Specifier[] = [];
  const add = (node: Expression | SpreadElement | null | undefined): void => {
    if (node?.type !== 'Literal' || typeof node.value !== 'string') return;
    found.push({ value: node.value, start: node.start, end: node.end });
  };
  new Visitor({
    ImportDeclaration: (node) => node.importKind === 'type' || add(node.source),
    ExportNamedDeclaration: (node) => node.exportKind === 'type' || add(node.source),
    ExportAllDeclaration: (node) => node.exportKind === 'type' || add(node.source),
    ImportExpression: (node) => add(node.source),
    CallExpression({ callee, arguments: [first] }) {
      if (callee.type === 'Identifier' && callee.name === 'require') add(first);
    },
  }).visit(parseSync(file, source).program);
  return found;
}

function withTsconfig(file: string): Jiti | undefined {
  try {
    return createJiti(file, { tsconfigPaths: true });
  } catch {
    // It extends a file of a package that is not installed, or one that a framework generates.
    return undefined;
  }
}

/** Finds what is not installed or built: a workspace package's source, or this copy of Keyrail. */
function createFallback(project: Project): (file: string, specifier: string) => string | undefined {
  const open = once(() => {
    const workspace = openWorkspace(project);
    const resolve = createImportResolver(workspace, new Set(workspace.files));
    return { root: workspace.root, resolve };
  });
  return (file, specifier) => {
    if (packageNameOf(specifier) === 'keyrail') {
      return createJiti(import.meta.url).esmResolve(specifier, { try: true });
    }
    const { root, resolve } = open();
    const found = resolve(relative(root, file).replaceAll(sep, '/'), specifier);
    return found && join(root, found);
  };
}

/**
 * Runs a module of the project afresh, even before its workspace is installed or built. `sources`
 * gets the text of each file that is compiled on the way.
 */
export async function runModule(
  project: Project,
  file: string,
  sources: Map<string, string>,
): Promise<Record<string, unknown>> {
  const compiler = createJiti(file);
  const fallback = createFallback(project);

  /** jiti has no hook for resolving, so what it would miss is given to it as a path. */
  function withPaths({ filename = file, source }: TransformOptions): string {
    sources.set(filename, source);
    const plain = createJiti(filename);
    const aliased = withTsconfig(filename) ?? plain;
    return findSpecifiers(filename, source).reduceRight((text, { value, start, end }) => {
      if (value.startsWith('.') || isBuiltin(value) || value in virtualModules) return text;
      const path = aliased.esmResolve(value, { try: true }) ?? fallback(filename, value);
      if (!path || path === plain.esmResolve(value, { try: true })) return text;
      return text.slice(0, start) + JSON.stringify(path) + text.slice(end);
    }, source);
  }

  const jiti = createJiti(file, {
    moduleCache: false,
    // The compiler keeps the cache, for the text with its paths.
    fsCache: false,
    interopDefault: true,
    virtualModules,
    transform: (options) => ({
      code: compiler.transform({ ...options, source: withPaths(options) }),
    }),
  });
  // Transpiled even when it is JavaScript, since Node would keep the first version for good.
  const options = { filename: file, async: true, forceTranspile: true, cache: {} };
  return Object(await jiti.evalModule(readFileSync(file, 'utf8'), options));
}
