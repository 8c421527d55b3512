import { dirname, join, posix, relative, sep } from 'node:path';
import { type NapiResolveOptions, ResolverFactory } from 'oxc-resolver';
import { type Manifest, packageNameOf } from './manifest.js';
import type { Package } from './packages.js';
import type { Workspace } from './workspace.js';

/** Gives the file that an import means, from the workspace's root, if it is one of `files`. */
export type ImportResolver = (importer: string, specifier: string) => string | undefined;

const options: NapiResolveOptions = {
  extensions: [
    '.ts',
    '.tsx',
    '.js',
    '.jsx',
    '.mts',
    '.mjs',
    '.cts',
    '.cjs',
    '.vue',
    '.svelte',
    '.json',
  ],
  extensionAlias: {
    '.js': ['.ts', '.tsx', '.js', '.jsx'],
    '.jsx': ['.tsx', '.jsx'],
    '.mjs': ['.mts', '.mjs'],
    '.cjs': ['.cts', '.cjs'],
  },
  conditionNames: ['source', 'development', 'svelte', 'module', 'import', 'require', 'node'],
  mainFields: ['source', 'module', 'main'],
};

/** The paths in an `exports` target, under any condition. */
const pathsIn = (target: unknown): string[] =>
  typeof target === 'string' ? [target] : Object.values(Object(target)).flatMap(pathsIn);

/** The files that a manifest publishes for a subpath such as `./hooks`, built or not. */
function publishedPaths({ exports, source, module, main }: Manifest, subpath: string): string[] {
  const entries = Object.entries(Object(exports)).filter(([name]) => name.startsWith('.'));
  if (entries.length === 0) return subpath === '.' ? pathsIn([exports, source, module, main]) : [];
  return entries.flatMap(([name, target]) => {
    const [head = '', tail] = name.split('*');
    if (tail === undefined) return name === subpath ? pathsIn(target) : [];
    if (!subpath.startsWith(head) || !subpath.endsWith(tail)) return [];
    const part = subpath.slice(head.length, subpath.length - tail.length);
    return pathsIn(target).map((path) => path.replaceAll('*', () => part));
  });
}

/** Where the source of a package's entry may be: `dist/esm/a.js` is mostly built from `src/a.ts`. */
function entryCandidates(manifest: Manifest, subpath: string): string[] {
  const published = publishedPaths(manifest, subpath).map((path) => posix.normalize(path));
  const unbuilt = published.flatMap((path) => {
    const inner = path
      .replace(/^(dist|build|lib|out|esm|cjs)\/((es|esm|cjs|types|src)\/)?/, '')
      .replace(/(\.(es|esm|cjs))?(\.d)?\.[cm]?[jt]s$/, '');
    return inner === path ? [] : [`src/${inner}`, inner];
  });
  return [...unbuilt, ...published, subpath, `src/${subpath}`, `src/${subpath}/index`];
}

/** The usual aliases of bundlers' configs, which are programs that Keyrail does not run. */
function aliasCandidates(specifier: string): string[] {
  const bare = specifier.replace(/^(~~|@@|[@~])\/|^[#$@~]\/?/, '');
  return [`src/${bare}`, bare, `app/${bare}`];
}

/** Resolves as a bundler does, and also where packages are neither installed nor built. */
export function createImportResolver(
  workspace: Workspace,
  files: { has(file: string): boolean },
): ImportResolver {
  const plain = new ResolverFactory(options);
  const withTsconfig = plain.cloneWithOptions({ ...options, tsconfig: 'auto' });
  // Samples first, so that a member of the same name replaces one.
  const byName = new Map(
    workspace.packages
      .toSorted((a, b) => Number(b.isSample) - Number(a.isSample))
      .map((each) => [each.manifest.name, each]),
  );
  const linked = new Map(workspace.links.map(({ path, target }) => [path, target]));

  function scanned(path: string | undefined): string | undefined {
    const file = path && relative(workspace.root, path.replace(/\?.*/, '')).replaceAll(sep, '/');
    return file && files.has(file) ? file : linked.get(file ?? '');
  }

  function firstIn({ root }: Package, candidates: string[]): string | undefined {
    for (const candidate of candidates) {
      const file = scanned(plain.sync(root, `./${candidate}`).path);
      if (file) return file;
    }
    return undefined;
  }

  function resolve(importer: string, specifier: string): string | undefined {
    const path = join(workspace.root, importer);
    if (specifier.startsWith('.')) return scanned(plain.sync(dirname(path), specifier).path);
    const name = packageNameOf(specifier);
    const member = byName.get(name);
    const installed = withTsconfig.resolveFileSync(path, specifier).path;
    const found = scanned(installed);
    if (member && (!found || /(^|\/)(dist|build)\//.test(found))) {
      const subpath = `.${specifier.slice(name.length)}`;
      return firstIn(member, entryCandidates(member.manifest, subpath)) ?? found;
    }
    if (installed) return found;
    return firstIn(workspace.packageOf(importer), aliasCandidates(specifier));
  }

  const known = new Map<string, string | undefined>();
  return (importer, specifier) => {
    const id = `${posix.dirname(importer)}\0${specifier}`;
    if (!known.has(id)) known.set(id, resolve(importer, specifier));
    return known.get(id);
  };
}
