// The strings of a workspace that may be keys, although no call that was understood has them.
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { addTo, once } from '../../collections.js';
import { isInline } from '../libraries/key-use.js';
import type { Scan } from '../scan.js';
import { hole } from '../syntax/term.js';
import { hasWords, PatternSet } from '../values/patterns.js';
import type { Resolution } from './resolve.js';

/** A string or a template, and a file that has it. */
export interface Mention {
  file: string;
  text: string;
}

export interface FreeStrings {
  /** The strings and templates of source files that could be `key`. */
  inSources(key: string): Mention[];
  /** The data files, and the code in other languages, that have it. They are read at the first call. */
  inData(key: string): Mention[];
}

const maxDataBytes = 2 * 1024 * 1024;
const maxKeyLength = 500;

/** How often each file has each string as the key of a call that was understood. */
function countUnderstood(resolutions: Resolution[]): Map<string, Set<number>> {
  const places = new Map<string, Set<number>>();
  for (const { use, spelling, found, tried, isPinned, lookup } of resolutions) {
    const { head, text } = spelling;
    if (!head || head.levels || !isInline(use, head) || use.hasOtherUses || lookup.isHint) continue;
    if (!found.some((reading) => isPinned || tried.includes(reading))) continue;
    const id = `${head.file}\0${text}`;
    places.set(id, (places.get(id) ?? new Set<number>()).add(head.start));
  }
  return places;
}

/** Quoted strings that are no property names, and what YAML, CSV and XML write without quotes. */
function stringsOfData(file: string, text: string): string[] {
  const quoted = /"((?:[^"\\\n]|\\.)*)"(\s*:)?|'((?:[^'\\\n]|\\.)*)'/g;
  const isJson = /\.json[c5]?$/.test(file);
  const strings = Array.from(text.matchAll(quoted), ([, double, colon, single]) =>
    colon && isJson ? '' : (double ?? single ?? '').replace(/\\(["'\\])/g, '$1'),
  );
  const bare = /\.ya?ml$/.test(file)
    ? /(?<=[:\-,[] +)[^\s'"#](?:(?!: )[^#,\]\n])*/g
    : /\.(csv|xml)$/.test(file) && /[^,;<>\r\n]+/g;
  return bare ? [...strings, ...(text.match(bare) ?? []).map((each) => each.trim())] : strings;
}

function readData(root: string, files: string[]): Map<string, string[]> {
  const filesByString = new Map<string, string[]>();
  for (const file of files) {
    let text: string;
    try {
      if (statSync(join(root, file)).size > maxDataBytes) continue;
      text = readFileSync(join(root, file), 'utf8');
    } catch {
      // A key reaches a translator from data only through a computed call, which is a gap already.
      continue;
    }
    for (const string of new Set(stringsOfData(file, text)))
      if (string && string.length <= maxKeyLength) addTo(filesByString, string, file);
  }
  return filesByString;
}

export function findFreeStrings(root: string, scan: Scan, resolutions: Resolution[]): FreeStrings {
  const understood = countUnderstood(resolutions);
  const [strings, templates] = [new Map<string, Mention[]>(), new Map<string, Mention[]>()];
  for (const { file, strings: counts } of scan.files.values()) {
    for (const [text, count] of counts) {
      if (count <= (understood.get(`${file}\0${text}`)?.size ?? 0)) continue;
      // `${count}s` could match half the catalog, and is no key.
      if (!text.includes(hole)) addTo(strings, text, { file, text });
      else if (hasWords(text) && /[._:|/-]/.test(text)) addTo(templates, text, { file, text });
      // A default text or a value may refer to a key.
      if (text.includes('$t('))
        for (const [, key = ''] of text.matchAll(/\$t\(\s*([^,)]+)/g))
          addTo(strings, key.trim(), { file, text });
    }
  }
  const patterns = new PatternSet(templates.keys());
  const data = once(() => readData(root, scan.dataFiles));
  return {
    inSources: (key) => [
      ...(strings.get(key) ?? []),
      ...patterns.find(key).flatMap((pattern) => templates.get(pattern) ?? []),
    ],
    inData: (text) => (data().get(text) ?? []).map((file) => ({ file, text })),
  };
}
