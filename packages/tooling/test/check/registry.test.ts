import { expect, test, vi } from 'vitest';
import { rules, runRules } from '../../src/rules/registry.js';

test('a rule that is off does not run', () => {
  const rule = (code) => ({
    code,
    severity: 'error',
    summary: '',
    check: vi.fn(() => [{ message: code }]),
  });
  const [on, off] = [rule('on'), rule('off')];
  const findings = runRules({ home: { config: { rules: { off: 'off' } } } }, [on, off]);
  expect(findings).toEqual([{ code: 'on', severity: 'error', message: 'on' }]);
  expect(off.check).not.toHaveBeenCalled();
});

test('no two rules have one code', () => {
  expect(new Set(rules.map(({ code }) => code)).size).toBe(rules.length);
});
