import { nearest } from '@keyrail/core/internal';
import { isTestFile } from '../../analysis/scan.js';
import { hole } from '../../analysis/syntax/term.js';
import { groupsAbove } from '../../analysis/usage/key-index.js';
import type { SourceRule } from './rule.js';

/** What Node, package managers and bundlers set by themselves. */
const builtIn =
  /^(NODE_ENV|NODE_OPTIONS|CI|TZ|PATH|HOME|PWD|NEXT_RUNTIME|NEXT_PHASE|MODE|DEV|PROD|SSR|BASE_URL|VITEST|npm_.*|__.*)$/;

export const envUndeclared: SourceRule = {
  code: 'env-undeclared',
  severity: 'warning',
  summary: 'The code reads a variable or a flag that the schema lacks',
  *check({ scan, declared }) {
    if (!declared) return;
    const { variables, flags } = declared;
    const names = new Set([
      ...variables.map(({ name }) => name),
      ...flags.map(({ variable }) => variable),
    ]);
    const paths = new Set(variables.flatMap(({ path }) => [path, ...groupsAbove(path)]));
    const flagNames = new Set(flags.map(({ name }) => name));
    const reads = [
      ...[...scan.files.values()].flatMap(({ file, envReads }) =>
        envReads
          .filter(({ name }) => !builtIn.test(name))
          .map(({ name, offset }) => ({ file, offset, name, known: names })),
      ),
      ...scan.uses.env.flatMap(({ file, start, reader, names: spellings }) =>
        spellings
          .filter(({ text, sure }) => sure && !text.includes(hole))
          .map(({ text }) => ({
            file,
            offset: start,
            name: text,
            known: reader === 'env' ? names : reader === 'config' ? paths : flagNames,
          })),
      ),
    ];
    for (const { file, offset, name, known } of reads) {
      // A path may go on into a JSON value.
      if (
        isTestFile(file) ||
        known.has(name) ||
        variables.some(({ path }) => name.startsWith(`${path}.`))
      )
        continue;
      const meant = nearest(name, known);
      yield {
        message: `${name} is read here, but the schema lacks it.`,
        fix: meant ? `Did you mean ${meant}?` : `Declare it in ${declared.file}.`,
        ...scan.locate(file, offset),
        key: name,
      };
    }
  },
};
