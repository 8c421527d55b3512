import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { afterEach, expect, test, vi } from 'vitest';
import { formatSarif } from '../src/reports/sarif.js';

const rules = [{ code: 'a-rule', severity: 'warning', summary: 'A {{name}}.' }];
const place = { file: 'a.json', line: 2, column: 3 };
const finding = (more = {}) => ({
  code: 'a-rule',
  severity: 'warning',
  message: 'Wrong.',
  ...place,
  ...more,
});
const format = (findings) => formatSarif(findings, rules, (file) => file);
const runOf = (findings) => JSON.parse(format(findings)).runs[0];
const captureStderr = () => vi.spyOn(console, 'error').mockImplementation(() => {});

afterEach(() => vi.restoreAllMocks());

test.each(['a-rule', 'not-registered'])('the rule %s has the texts that GitHub requires', (id) => {
  const text = { text: expect.stringMatching(/./) };
  expect(runOf([finding({ code: id })]).tool.driver.rules).toMatchObject([
    { id, shortDescription: text, fullDescription: text, help: text },
  ]);
});

test('a region has a beginning and an end', () => {
  expect(runOf([finding()]).results[0].locations[0].physicalLocation.region).toEqual({
    startLine: 2,
    startColumn: 3,
    endLine: 2,
    endColumn: 4,
  });
});

test('braces are doubled in results and rules', () => {
  const run = runOf([finding({ message: '{{nmae}} and {0}' })]);
  expect(run.results[0].message.text).toBe('{{{{nmae}}}} and {{0}}');
  expect(run.tool.driver.rules[0].shortDescription.text).toBe('A {{{{name}}}}.');
});

test.each(['{', '😀'])('a long text of %s is cut between characters', (char) => {
  const { text } = runOf([finding({ message: char.repeat(5000) })]).results[0].message;
  expect(text.length).toBeLessThanOrEqual(1024);
  expect(text).toMatch(/^(\{\{|😀){400,}…$/u);
});

test('fingerprints tell results apart, and stay when lines move', () => {
  const prints = (line) =>
    runOf(['a', 'a', 'b'].map((key) => finding({ key, line }))).results.map(
      ({ partialFingerprints }) => partialFingerprints['keyrail/v1'],
    );
  expect(new Set(prints(1)).size).toBe(3);
  expect(prints(9)).toEqual(prints(1));
});

test('25,000 results are all kept', () => {
  const run = runOf(Array(25_000).fill(finding()));
  expect([run.results.length, run.invocations]).toEqual([25_000, undefined]);
});

test('past 25,000 results, errors come first and both the file and stderr count the rest', () => {
  const stderr = captureStderr();
  const run = runOf([...Array(27_000).fill(finding()), finding({ severity: 'error' })]);
  expect([run.results.length, run.results[0].level]).toEqual([25_000, 'error']);
  const { text } = run.invocations[0].toolExecutionNotifications[0].message;
  expect(text).toContain('Left 2,001 of the results (0 of them errors) out');
  expect(stderr.mock.calls).toEqual([[`keyrail: ${text}`]]);
});

test('results are left out until the gzipped file is under 10 MB', () => {
  const stderr = captureStderr();
  const noise = (seed) =>
    createHash('shake256', { outputLength: 750 }).update(`${seed}`).digest('base64');
  const log = format(Array.from({ length: 15_000 }, (_, at) => finding({ message: noise(at) })));
  expect(gzipSync(log).length).toBeLessThan(10e6);
  expect(JSON.parse(log).runs[0].results.length).toBeGreaterThan(10_000);
  expect(stderr).toHaveBeenCalledOnce();
});
