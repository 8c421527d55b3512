import { describe, expect, test } from 'vitest';
import { compilerOptions, tsc } from './support/compile.js';
import { Project } from './support/project.js';
import { declaredWorkload, keyrailWorkload, workloadKeys } from './support/workload.js';

describe('the compiler, on 2,000 calls', () => {
  function instantiations(size: number, style: string) {
    const keys = workloadKeys(size);
    using app = new Project({
      ...(style === 'useTranslation' ? declaredWorkload(keys) : keyrailWorkload(keys, style)),
      'tsconfig.json': { compilerOptions, include: ['src'] },
    });
    app.keyrail(['generate']);
    // TypeScript 7 counts what each of its checkers repeats.
    const { output, status } = tsc(app, '--extendedDiagnostics', '--singleThreaded');
    expect(status, output).toBe(0);
    return Number(/^Instantiations: +(\d+)/m.exec(output)?.[1]);
  }

  test.each([
    ['full', 42_000],
    ['scoped', 49_000],
    ['selectors', 7400],
    ['useTranslation', 54_000],
  ])('%s keys stay within %i instantiations, at 10,000 keys and at 100,000', (style, budget) => {
    expect(instantiations(10_000, style)).toBeLessThanOrEqual(budget);
    expect(instantiations(100_000, style)).toBeLessThanOrEqual(budget);
  });
});
