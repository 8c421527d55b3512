/** Whether the line at `offset`, or the one above, says that the compiler should refuse it. */
export function isUnderExpectError(text: string, offset: number): boolean {
  const start = text.lastIndexOf('\n', text.lastIndexOf('\n', offset) - 1);
  return text.slice(start + 1, offset).includes('@ts-expect-error');
}
