import { type CatalogModel, keyOf } from '@keyrail/i18n/node';
import type { Scan } from '../scan.js';
import { hole } from '../syntax/term.js';
import { isInline } from '../uses.js';
import { endingsOf } from './key-index.js';
import { hasWords, PatternSet } from './patterns.js';
import { dotted } from './readings.js';
import type { Resolution } from './resolve.js';

/** The strings of the source that are not the key of a call that was understood. */
export interface Mentions {
  /** How often each file has each. */
  byFile: Map<string, Map<string, number>>;
  /** The ways to write a key in this app. */
  spellingsOf(namespace: string, path: string): string[];
  /** Whether a string or a template anywhere could be this key. */
  covers(namespace: string, path: string): boolean;
}

function freeStrings(scan: Scan, resolutions: Resolution[]): Mentions['byFile'] {
  const byFile = new Map(Array.from(scan.files, ([file, { strings }]) => [file, new Map(strings)]));
  const taken = new Set<string>();
  for (const { use, spelling, found, tried, isPinned } of resolutions) {
    const isUnderstood = found.some((reading) => isPinned || tried.includes(reading));
    const { head, text } = spelling;

    if (!isUnderstood || !head || !isInline(use, head) || head.levels) continue;
    const strings = byFile.get(head.file);
    const count = strings?.get(text);
    if (!count || taken.has(`${head.file} ${head.start} ${text}`)) continue;
    taken.add(`${head.file} ${head.start} ${text}`);
    if (count > 1) strings?.set(text, count - 1);
    else strings?.delete(text);
  }
  return byFile;
}

export function findMentions(model: CatalogModel, scan: Scan, resolutions: Resolution[]): Mentions {
  const byFile = freeStrings(scan, resolutions);
  const { nsSeparator } = model.syntax;
  const strings = new Set<string>();
  const templates = new Set<string>();
  for (const text of [...byFile.values()].flatMap((each) => [...each.keys()])) {
    for (const each of [text, dotted(model, text)]) {
      // `${count}s` could match half the catalog, and is no key.
      if (!each.includes(hole)) strings.add(each);
      else if (hasWords(each) && /[._:|/-]/.test(each)) templates.add(each);
    }
  }
  const patterns = new PatternSet(templates);
  // A lone word such as "title" counts only below a scope that some translator has.
  const scopes = new Set(
    resolutions.flatMap(({ tried, spelling }) =>
      tried
        .filter(({ chain }) => chain.length > 1)
        .map(({ key }) => key.slice(0, -spelling.text.length)),
    ),
  );

  function spellingsOf(namespace: string, path: string): string[] {
    const key = keyOf(model, namespace, path);
    const endings = endingsOf(key).filter(
      (ending) =>
        ending === path || ending.includes('.') || scopes.has(key.slice(0, -ending.length)),
    );
    if (!nsSeparator) return endings;
    return [
      ...endings,
      namespace + nsSeparator + path,
      ...(model.prefixed ? [] : [path.replace('.', nsSeparator)]),
    ];
  }
  return {
    byFile,
    spellingsOf,
    covers: (namespace, path) =>
      spellingsOf(namespace, path).some(
        (each) => strings.has(each) || patterns.find(each).length > 0,
      ),
  };
}
