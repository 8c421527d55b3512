import { join, posix } from 'node:path';
import { parse } from 'jsonc-parser';
import { readIfPresent } from '../files/write.js';

const extensions = ['ts', 'tsx', 'js', 'jsx', 'mts', 'mjs', 'cts', 'cjs'];

/** The `paths` of the project's tsconfig, as patterns and their targets from the root. */
function readAliases(root: string): [pattern: string, target: string][] {
  return ['tsconfig.json', 'tsconfig.app.json', 'jsconfig.json'].flatMap((name) => {
    const { baseUrl = '.', paths = {} } =
      parse(`${readIfPresent(join(root, name)) ?? ''}`)?.compilerOptions ?? {};
    return Object.entries(paths ?? {}).flatMap(([pattern, targets]) =>
      [targets]
        .flat()
        .map((target): [string, string] => [pattern, posix.join(`${baseUrl}`, `${target}`)]),
    );
  });
}

export type ImportResolver = (importer: string, specifier: string) => string | undefined;

/** Finds an import among the scanned files: relative, by tsconfig `paths`, or by a usual alias. */
export function createImportResolver(root: string, files: ReadonlySet<string>): ImportResolver {
  const aliases = readAliases(root);
  const found = new Map<string, string | undefined>();

  function locate(path: string): string | undefined {
    if (files.has(path)) return path;
    const stem = path.replace(/\.[cm]?jsx?$/, '');
    return [stem, posix.join(path, 'index')]
      .flatMap((each) => extensions.map((extension) => `${each}.${extension}`))
      .find((each) => files.has(each));
  }

  function candidates(specifier: string): string[] {
    const mapped = aliases.flatMap(([pattern, target]) => {
      const [head = '', tail] = pattern.split('*');
      if (tail === undefined) return specifier === pattern ? target : [];
      if (!specifier.startsWith(head) || !specifier.endsWith(tail)) return [];
      return target.replace('*', () =>
        specifier.slice(head.length, specifier.length - tail.length),
      );
    });
    const bare = specifier.replace(/^([@~]\/|[#$]\/?)/, '');
    return [...mapped, `src/${bare}`, bare, `app/${bare}`];
  }

  return (importer, specifier) => {
    const isRelative = specifier.startsWith('.');
    const id = isRelative ? `./${posix.join(posix.dirname(importer), specifier)}` : specifier;
    if (!found.has(id)) {
      const paths = isRelative ? [id.slice(2)] : candidates(specifier);
      found.set(id, paths.map(locate).find(Boolean));
    }
    return found.get(id);
  };
}
