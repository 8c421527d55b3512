import { nearest, type Rule } from '@keyrail/core/internal';
import { isLikelyTest } from '../../analysis/scan.js';
import { hole } from '../../analysis/syntax/term.js';
import { groupsAbove } from '../../analysis/usage/key-index.js';
import { pathsFrom } from '../../files/paths.js';
import type { PackageContext, SchemaReads } from '../context.js';

/** What Node, package managers and bundlers set by themselves. */
const builtIn =
  /^(NODE_ENV|NODE_OPTIONS|CI|TZ|PATH|HOME|PWD|NEXT_RUNTIME|NEXT_PHASE|MODE|DEV|PROD|SSR|BASE_URL|VITEST|npm_.*|__.*)$/;

interface Read {
  file: string;
  offset: number;
  name: string;
  /** The names that this kind of read may take. */
  known: Set<string>;
}

function readsOf({ declared: { variables, flags }, calls, files }: SchemaReads): Read[] {
  const names = new Set([
    ...variables.flatMap(({ name, fileVariable }) => [name, fileVariable ?? name]),
    ...flags.map(({ variable }) => variable),
  ]);
  const paths = new Set(
    variables.flatMap((each) => each.paths).flatMap((path) => [path, ...groupsAbove(path)]),
  );
  const flagNames = new Set(flags.map(({ name }) => name));
  return [
    ...files.flatMap(({ file, envReads }) =>
      envReads
        .filter(({ name }) => !builtIn.test(name) && !name.includes(hole))
        .map((read) => ({ ...read, file, known: names })),
    ),
    ...calls.flatMap(({ file, start, reader, names: spellings }) => {
      const known = reader === 'env' ? names : reader === 'config' ? paths : flagNames;
      return spellings
        .filter(({ text, sure }) => sure && !text.includes(hole))
        .map(({ text }) => ({ file, offset: start, name: text, known }));
    }),
  ];
}

export const envUndeclared: Rule<PackageContext> = {
  code: 'env-undeclared',
  severity: 'warning',
  summary: 'The code reads a variable or a flag that the schema lacks',
  *check({ analysis: { scan }, home, schemaReads }) {
    for (const share of schemaReads) {
      const { owner, declared } = share;
      for (const { file, offset, name, known } of readsOf(share)) {
        if (isLikelyTest(file) || known.has(name)) continue;
        // A path may go on into a JSON value.
        if (declared.variables.some(({ path }) => name.startsWith(`${path}.`))) continue;
        const meant = nearest(name, known);
        yield {
          message: `${name} is read here, but the schema lacks it.`,
          fix: meant
            ? `Did you mean ${meant}?`
            : `Declare it in ${pathsFrom(home.root, owner.root)(declared.file)}.`,
          ...scan.locate(file, offset),
          key: name,
        };
      }
    }
  },
};
