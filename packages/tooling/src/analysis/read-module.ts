import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '@keyrail/core/internal';
import { generatedHeader } from '@keyrail/i18n/node';
import { errorCode } from '../errors.js';
import { pageMark } from '../files/page-mark.js';
import type { FileGap } from './gaps.js';
import {
  hasParser,
  isMinified,
  maxSourceBytes,
  parseSource,
  type QuotedRange,
} from './languages/index.js';
import {
  noteAttributes,
  noteInlineTemplates,
  noteJsonReads,
  noteQuoted,
  noteTemplateCalls,
} from './languages/markup.js';
import { callFilter } from './libraries/index.js';
import { findProse } from './prose/find-prose.js';
import { emptyFacts, type ModuleFacts } from './syntax/facts.js';
import { walkProgram } from './syntax/walk.js';

export interface Module {
  facts: ModuleFacts;
  quotedRanges: QuotedRange[];
  gaps: Omit<FileGap, 'file' | 'packages'>[];
}

/** Code that imports nothing and names no translator cannot reach a key but by its strings. */
const mayTranslate = /\b(import|require|i18n\w*|\w*[tT]ranslat\w*|\$?t\s*\()/;
const bundlesTranslations = /\b(i18next|useTranslation|createI18n)\b/;

/** Searches the text, where there is no syntax tree to walk. */
function searched(file: string, text: string): ModuleFacts {
  const facts = emptyFacts(file, text);
  noteQuoted(facts, text);
  noteTemplateCalls(facts);
  noteAttributes(facts);
  noteJsonReads(facts);
  return facts;
}

const unparsedGap = (message: string, offset: number, text: string): Module['gaps'][number] => ({
  kind: 'unparsed',
  offset,
  reason: `The file could not be parsed, so its calls are not checked: ${message}`,
  reachesKeys: mayTranslate.test(text) && !text.includes('\0'),
});

/** In a bundle, any function may be called `t`, so only its strings count. */
function readBundle(file: string, text: string): Module {
  const facts = emptyFacts(file, text);
  noteQuoted(facts, text);
  const reason = 'The file is minified and has translation calls, which cannot be followed';
  const gap = { kind: 'unparsed', offset: 0, reason, reachesKeys: true } as const;
  return { facts, quotedRanges: [], gaps: bundlesTranslations.test(text) ? [gap] : [] };
}

/** A .vue file with markup outside any `<template>` is no component, but may be included by one. */
const isVueFragment = (file: string, text: string): boolean =>
  file.endsWith('.vue') &&
  !/<template[\s>]/.test(text) &&
  /\S/.test(text.replace(/<(script|style)\b.*?<\/\1>|<!--.*?-->/gs, ''));

function readText(file: string, text: string, findsProse: boolean): Module {
  if (!hasParser(file) || isVueFragment(file, text))
    return { facts: searched(file, text), quotedRanges: [], gaps: [] };
  if (isMinified(file, text)) return readBundle(file, text);
  const failed = (message: string, offset: number): Module => ({
    facts: searched(file, text),
    quotedRanges: [],
    gaps: [unparsedGap(message, offset, text)],
  });
  const parsed = parseSource(file, text);
  if ('problem' in parsed) return failed(parsed.problem.message, parsed.problem.offset);

  const facts = emptyFacts(file, text);
  try {
    walkProgram(parsed, facts, callFilter);
    if (findsProse) facts.prose = findProse(parsed.program);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return failed('It is nested too deeply', 0);
  }
  noteAttributes(facts);
  noteInlineTemplates(facts);
  const gaps = parsed.unparsed.map(({ start, end, message }) => {
    const part = text.slice(start, end);
    noteQuoted(facts, part);
    noteTemplateCalls(facts, start, end);
    const reason = `A part of the file could not be parsed, so its calls are not checked: ${message}`;
    return { ...unparsedGap(message, start, part), reason };
  });
  return { facts, quotedRanges: parsed.quotedRanges, gaps };
}

function withoutText(file: string, gap: Omit<Module['gaps'][number], 'offset'>): Module {
  return { facts: emptyFacts(file, ''), quotedRanges: [], gaps: [{ ...gap, offset: 0 }] };
}

const startLength = 500;

const isGenerated = (start: Buffer): boolean =>
  start.includes(generatedHeader) || start.includes(pageMark);

function readStart(path: string): Buffer {
  const [descriptor, start] = [openSync(path, 'r'), Buffer.alloc(startLength)];
  readSync(descriptor, start);
  closeSync(descriptor);
  return start;
}

function readTooLarge(file: string, start: Buffer): Module | undefined {
  if (isGenerated(start)) return undefined;
  const reason = `The file is larger than ${maxSourceBytes / 2 ** 20} MiB, so it is not read`;
  // A video may be named .ts too. UTF-16 text has zeros as well, but begins with a byte-order mark.
  const isBinary = start.includes(0) && (start[0] ?? 0) < 0xfe;
  return withoutText(file, { kind: 'unparsed', reason, reachesKeys: !isBinary });
}

/** Reads and parses one source file. Gives `undefined` for what Keyrail wrote, which spells out every key. */
export function readModule(root: string, file: string, findsProse: boolean): Module | undefined {
  let bytes: Buffer;
  try {
    const path = join(root, file);
    if (statSync(path).size > maxSourceBytes) return readTooLarge(file, readStart(path));
    bytes = readFileSync(path);
  } catch (error) {
    const reason = `The file cannot be read (${errorCode(error)})`;
    return withoutText(file, { kind: 'denied', reason, reachesKeys: true });
  }
  if (isGenerated(bytes.subarray(0, startLength))) return undefined;
  const decoded = decodeText(bytes);
  // A legacy code page garbles only what is not ASCII, and keys seldom are.
  return readText(
    file,
    decoded.problem === undefined ? decoded.text : new TextDecoder().decode(bytes),
    findsProse,
  );
}
