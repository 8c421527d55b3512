/** The options of a reference. Broken JSON gives none. */
export function parseReferenceOptions(json: string): Record<string, unknown> {
  try {
    return JSON.parse(json || '{}');
  } catch {
    return {};
  }
}
