const formatsByExtension = {
  json: 'JSON',
  jsonc: 'JSON',
  json5: 'JSON5',
  yml: 'YAML',
  yaml: 'YAML',
  po: 'PO',
  pot: 'PO',
  ts: 'TypeScript',
  mts: 'TypeScript',
  cts: 'TypeScript',
  js: 'JavaScript',
  mjs: 'JavaScript',
  cjs: 'JavaScript',
  toml: 'TOML',
  ini: 'INI',
  properties: 'Java properties',
  xlf: 'XLIFF',
  xliff: 'XLIFF',
  arb: 'ARB',
  ftl: 'Fluent',
  resx: 'RESX',
  strings: 'Apple strings',
  xml: 'XML',
  csv: 'CSV',
  php: 'PHP',
} as const;

/** Keyrail reads only `JSON`. The last two are JSON too, with an object for each message. */
export type CatalogFormat =
  (typeof formatsByExtension)[keyof typeof formatsByExtension] | 'Chrome messages' | 'Docusaurus';

const formats = new Map<string, CatalogFormat>(Object.entries(formatsByExtension));

/** The format that the extension of a path or pattern stands for. */
export function formatOf(path: string): CatalogFormat | undefined {
  return formats.get(path.slice(path.lastIndexOf('.') + 1).toLowerCase());
}
