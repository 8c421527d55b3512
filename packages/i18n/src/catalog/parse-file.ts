import type { Diagnostic } from '@keyrail/core';
import { createLocator, decodeText, find, type Position } from '@keyrail/core/internal';
import { getNodeValue, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { isText } from '../message/is-text.js';
import type { FileLocation, LocaleFile } from './model.js';

export const maxFileBytes = 32 * 1024 * 1024;
const maxDepth = 64;

const explanations: Record<string, string> = {
  CloseBraceExpected: 'a "}" is missing',
  CloseBracketExpected: 'a "]" is missing',
  ColonExpected: 'a ":" is missing after the key',
  CommaExpected: 'a "," is missing before this',
  EndOfFileExpected: 'text follows the closing "}"',
  InvalidCharacter: 'this string holds a tab or another control character',
  InvalidEscapeCharacter: 'this string holds a backslash that starts no escape',
  InvalidSymbol: 'this is not JSON; keys and texts go in straight double quotes',
  InvalidUnicode: 'this string holds a broken \\u escape',
  PropertyNameExpected: 'a key in double quotes is expected here',
  UnexpectedEndOfComment: 'this comment is never closed',
  UnexpectedEndOfString: 'this string is not closed on its line',
  ValueExpected: 'a value is expected here',
};

export function fileError(
  { file, locale }: FileLocation,
  code: string,
  message: string,
  { line, column }: Position = { line: 1, column: 1 },
): Diagnostic {
  return { code, severity: 'error', message, file, line, column, locale };
}

/** The offset of the first bracket beyond the depth limit, found without recursion. */
function tooDeepAt(text: string): number | undefined {
  let depth = 0;
  for (const token of text.matchAll(
    /"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|\/\/.*|\/\*.*?(?:\*\/|$)|[[\]{}]/g,
  )) {
    if (token[0] === '}' || token[0] === ']') depth--;
    else if ((token[0] === '{' || token[0] === '[') && ++depth > maxDepth) return token.index;
  }
  return undefined;
}

type Parsed = { data: unknown } | { offset: number; problem: string };

function parseLoosely(text: string): Parsed {
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { data: tree ? getNodeValue(tree) : {} };
  const name = printParseErrorCode(first.error);
  const isConflict = /^(<{7}|={7}|>{7})/.test(text.slice(first.offset, first.offset + 7));
  const cause = isConflict ? 'this is a merge conflict marker' : (explanations[name] ?? name);
  return { offset: first.offset, problem: `Invalid JSON: ${cause}.` };
}

const isGroup = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** The paths that files have had. Locales then share each path's string, and with it its hash. */
export interface PathTree {
  path: string;
  children?: Map<string, PathTree>;
}

/** Whether a group holds more than `levels` levels, itself included. */
function isDeeper(node: object, levels: number): boolean {
  if (levels === 0) return true;
  for (const value of Object.values(node))
    if (isGroup(value) && isDeeper(value, levels - 1)) return true;
  return false;
}

type Flattened = Pick<LocaleFile, 'data' | 'texts' | 'lists' | 'outline'>;

function flatten(into: Flattened, node: object, parent: PathTree, depth: number): Flattened {
  const { texts, outline } = into;
  const names = Object.keys(node);
  const values: unknown[] = Object.values(node);
  if (!Array.isArray(node)) outline.keys += names.length;
  parent.children ??= new Map();
  let index = 0;
  for (const name of names) {
    const value = values[index++];
    // Editors and translation tools read this. It is no text.
    if (depth === 1 && name === '$schema') continue;
    let tree = parent.children.get(name);
    if (!tree) {
      tree = { path: depth > 1 ? [parent.path, name].join('.') : name };
      parent.children.set(name, tree);
    }
    const { path } = tree;
    outline.hasDottedNames ||= name.includes('.');
    if (isGroup(value)) {
      if (Array.isArray(value) && !value.some(isGroup)) into.lists.set(path, value.length);
      flatten(into, value, tree, depth + 1);
    } else if (outline.hasDottedNames && texts.has(path)) {
      // Where a nested and a flat key spell one path, the runtime's look-up decides.
      texts.set(path, String(find(into.data, path, isText) ?? ''));
      outline.hasCollisions = true;
    } else {
      texts.set(path, String(value ?? ''));
    }
  }
  return into;
}

/** Flattens at first need, which the generator has only for the source locale. */
function lazyFile(
  known: Omit<LocaleFile, 'texts' | 'lists' | 'outline'>,
  paths: PathTree,
): LocaleFile {
  const { data } = known;
  const later = (name: keyof Flattened): PropertyDescriptor => ({
    configurable: true,
    enumerable: true,
    get() {
      const outline = { keys: 0, hasDottedNames: false, hasCollisions: false };
      const flat = flatten({ data, texts: new Map(), lists: new Map(), outline }, data, paths, 1);
      for (const [each, value] of Object.entries(flat))
        Object.defineProperty(known, each, { value });
      return flat[name];
    },
  });
  const lazy = { texts: later('texts'), lists: later('lists'), outline: later('outline') };
  // The compiler does not follow `defineProperties`.
  return Object.defineProperties(known, lazy) as LocaleFile;
}

export const emptyFile = (location: FileLocation): LocaleFile =>
  lazyFile(
    { ...location, text: '', encoding: { name: 'utf-8', bom: false }, data: {} },
    { path: '' },
  );

/** Reads JSON as people save it: any Unicode encoding, comments, trailing commas, or nothing. */
export function parseLocaleFile(
  location: FileLocation,
  bytes: Uint8Array,
  paths: PathTree = { path: '' },
): LocaleFile | Diagnostic {
  const decoded = decodeText(bytes);
  if (decoded.problem !== undefined) {
    return fileError(location, 'file-encoding', decoded.problem, decoded);
  }
  const { text, encoding } = decoded;
  const tooDeep = (offset = 0): Diagnostic =>
    fileError(
      location,
      'file-limit',
      `The file is nested more than ${maxDepth} levels deep.`,
      createLocator(text)(offset),
    );

  let parsed: Parsed;
  try {
    parsed = { data: JSON.parse(text) };
  } catch {
    const offset = tooDeepAt(text);
    if (offset !== undefined) return tooDeep(offset);
    parsed = parseLoosely(text);
  }
  if ('problem' in parsed) {
    return fileError(location, 'json-invalid', parsed.problem, createLocator(text)(parsed.offset));
  }
  const { data } = parsed;
  if (!isGroup(data) || Array.isArray(data)) {
    return fileError(
      location,
      'json-invalid',
      'A locale file must hold an object: { "key": "text" }.',
    );
  }
  if (isDeeper(data, maxDepth)) return tooDeep(tooDeepAt(text));
  return lazyFile({ ...location, text, encoding, data }, paths);
}
