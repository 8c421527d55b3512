import { expect, test } from 'vitest';
import { createLocator, decodeText, encodeText, nearest } from '../src/internal.js';

const text = '{\r\n"a": "Größe 😀"\n}';

test.each(['utf-8', 'utf-16le', 'utf-16be'])('%s survives a round trip', (name) => {
  for (const bom of [true, false]) {
    expect(decodeText(encodeText(text, { name, bom }))).toEqual({ text, encoding: { name, bom } });
  }
});

test('UTF-16 is written as Node writes it', () => {
  expect(Buffer.from(encodeText(text, { name: 'utf-16le', bom: false }))).toEqual(
    Buffer.from(text, 'utf16le'),
  );
});

test('a legacy code page is refused at its first foreign byte', () => {
  expect(decodeText(Buffer.from('{\n"a": "Größe"}', 'latin1'))).toEqual({
    problem: expect.stringContaining('Windows-1252'),
    line: 2,
    column: 9,
  });
});

test('UTF-32 is refused', () => {
  expect(decodeText(Uint8Array.of(0xff, 0xfe, 0, 0, 123, 0, 0, 0)).problem).toContain('UTF-32');
});

test('positions count every kind of line end', () => {
  expect([0, 3, 5, 8].map(createLocator('a\r\nb\rc\nde'))).toEqual([
    { line: 1, column: 1 },
    { line: 2, column: 1 },
    { line: 3, column: 1 },
    { line: 4, column: 2 },
  ]);
});

test('nearest picks the closest name, or none', () => {
  expect(nearest('titel', ['total', 'title'])).toBe('title');
  expect(nearest('port', ['PORT'])).toBe('PORT');
  expect(nearest('basket', ['title'])).toBeUndefined();
});
