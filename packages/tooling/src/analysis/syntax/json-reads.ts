import { hole, type JsonRead, type ModuleFacts, type Term } from './term.js';

const maxDepth = 12;

/** The parts of imported JSON files that `names` lead to from a term. A whole file is no part. */
export function jsonReadsOf(
  term: Term,
  names: string[] = [],
  depth = 0,
): Omit<JsonRead, 'offset'>[] {
  if (depth > maxDepth) return [];
  const [name, ...rest] = names;
  const follow = (terms: (Term | undefined)[], path: string[]): Omit<JsonRead, 'offset'>[] =>
    terms.flatMap((each) => (each ? jsonReadsOf(each, path, depth + 1) : []));
  switch (term.kind) {
    case 'import': {
      const path = term.name === '*' ? names : [term.name, ...names];
      const inner = path[0] === 'default' ? path.slice(1) : path;
      return term.from.endsWith('.json') && inner.length > 0
        ? [{ from: term.from, path: inner.join('.') }]
        : [];
    }
    case 'member':
      return follow([term.object], [term.name ?? hole, ...names]);
    case 'either':
    case 'first':
      return follow(term.options, names);
    case 'array':
      return name === undefined ? [] : follow(term.items, rest);
    case 'object': {
      if (name === undefined) return [];
      const own = name === hole ? [...term.properties.values()] : [term.properties.get(name)];
      return [...follow([...own, term.rest], rest), ...follow(term.spreads, names)];
    }
    default:
      return [];
  }
}

/** The same for a file that is not parsed, as far as a default import and its accesses show. */
export function noteUnparsedJsonReads({ text, jsonReads }: ModuleFacts): void {
  const imports = /\bimport\s+(\w+)\s+from\s*['"]([^'"\n]+\.json)['"]/g;
  for (const [, name, from = ''] of text.matchAll(imports)) {
    const accesses = RegExp(`(?<![\\w$./-])${name}(?=\\??\\.\\w|\\[)((?:\\??\\.\\w+)*)`, 'g');
    for (const { 1: path = '', index } of text.matchAll(accesses))
      jsonReads.push({ from, path: path.replaceAll('?', '').slice(1) || hole, offset: index });
  }
}
