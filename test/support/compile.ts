import { join } from 'node:path';
import { expect } from 'vitest';
import { Project, repo } from './project.js';

/** The compatibility run points KEYRAIL_TYPESCRIPT at another compiler's package folder. */
export const typescriptDir =
  process.env['KEYRAIL_TYPESCRIPT'] ?? join(repo, 'node_modules/typescript');

export const compilerOptions = {
  strict: true,
  noEmit: true,
  target: 'es2022',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: [],
  skipLibCheck: true,
};

/** TypeScript 7 counts what each of its checkers repeats. Older compilers have only one. */
export const oneChecker = process.env['KEYRAIL_TYPESCRIPT'] ? [] : ['--singleThreaded'];

export const tsc = (project: Project, ...args: string[]) =>
  project.node([join(typescriptDir, 'bin/tsc'), ...args, '--pretty', 'false']);

const prelude = `
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function same<A, B>(...differ: Same<A, B> extends true ? [] : [A, B]): void;
`;

/** TypeScript 7 prints a union of strings sorted, and 5.9 in the order that it met them. */
const sortUnions = (text: string) =>
  text.replace(/"[^"\s]*"(?: \| "[^"\s]*")+/g, (union) => union.split(' | ').sort().join(' | '));

/**
 * Compiles `source` with the real compiler. A line that ends in `// error: text` must give an error
 * that contains the text, and no other line may give one. `same<A, B>()` asserts type equality.
 */
export function expectTypes(source: string, project?: Project, options: object = {}) {
  const app = project ?? new Project();
  app.write({
    'types.tsx': `${source}\nexport {};\n`,
    'prelude.d.ts': prelude,
    'tsconfig.types.json': {
      compilerOptions: { ...compilerOptions, ...options },
      files: ['types.tsx', 'prelude.d.ts'],
    },
  });
  const { output, status } = tsc(app, '-p', 'tsconfig.types.json');
  if (!project) app.remove();

  const errors = output.split(/\n(?=\S)/).filter((error) => error.trim());
  const lines = source.split('\n');
  const lineOf = (error: string) => Number(/^types\.tsx\((\d+),/.exec(error)?.[1]) - 1;
  const wanted = lines.map((line) => /\/\/ error: (.+)$/.exec(line)?.[1]);
  const problems = errors
    .filter((error) => !wanted[lineOf(error)])
    .map((error) => `${lines[lineOf(error)]?.trim() ?? ''}\n  gave: ${error}`);
  wanted.forEach((text, line) => {
    const given = errors.filter((error) => lineOf(error) === line).join('\n');
    if (text && !given.includes(text) && !sortUnions(given).includes(text)) {
      problems.push(`${lines[line]?.trim()}\n  gave: ${given || 'no error'}`);
    }
  });
  expect(problems.join('\n\n')).toBe('');
  expect(status === 0).toBe(!wanted.some(Boolean));
}
