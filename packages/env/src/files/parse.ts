import type { Diagnostic } from '@keyrail/core';
import { createLocator } from '@keyrail/core/internal';
import { parse } from 'dotenv';
import { type Assignment, finding, labelOf } from './model.js';
import { createNameJudge } from './shown-names.js';

// dotenv gives values but no positions. So this finds where each of its statements starts and ends,
// and dotenv reads the value. A property test holds the two together.
const quoted = (mark: string) => String.raw`\s*${mark}(?:\\${mark}|[^${mark}])*${mark}`;
const statement = new RegExp(
  String.raw`(?:export\s+)?(?<name>[\w.-]+)(?:\s*(?<equals>=)|:\s)` +
    String.raw`(?:(?<quoted>${["'", '"', '`'].map(quoted).join('|')})[^\S\n]*|(?<bare>[^#\n]*))` +
    String.raw`(?<comment>#[^\n]*)?(?=\n|$)`,
  'y',
);

/** Capitals and `=`, but not the padding that ends a line of base64. */
const looksAssigned = /\n[ \t]*(?:export +)?[A-Z_][A-Z\d_]*=(?!=?\s*(?:\n-----|["'`]?$))/;
const windowsPath = /^\s*"(?:[a-z]:|\.{1,2}|\\\\[\w.$-]+|%\w+%)(?=\\)[^\n]*\\[nr]/i;

function inspect(at: Assignment, parts: Record<string, string | undefined>): Diagnostic[] {
  const { quoted, bare = '', comment } = parts;
  const found: Diagnostic[] = [];
  const written = bare.trim();
  const mark = /^["'`]/.exec(written)?.[0];
  if (mark && !written.includes(mark, 1)) {
    const message = `The quote that opens the value of ${labelOf(at)} is not closed, so it is part of the value.`;
    found.push(finding('env-quote-unclosed', at, message, 'Close it.'));
  } else if (quoted && looksAssigned.test(quoted)) {
    const last = at.line + quoted.split('\n').length - 1;
    const message = `The value of ${labelOf(at)} runs on to line ${last}, and takes in what looks like another variable.`;
    found.push(finding('env-quote-unclosed', at, message, 'Close its quote.'));
  } else if (comment && !quoted && !/\s$/.test(bare) && (bare || /^#\S/.test(comment))) {
    const message = `The value of ${labelOf(at)} is cut at a #, which starts a comment.`;
    const fix = 'Put the value in quotes, or a space before the comment.';
    found.push(finding('env-value-cut', at, message, fix));
  }
  if (windowsPath.test(quoted ?? bare)) {
    const message = `${labelOf(at, 'This value')} looks like a Windows path, but in double quotes \\n and \\r become line breaks.`;
    found.push(finding('env-path-escaped', at, message, 'Use single quotes.'));
  }
  return found;
}

const commentText = (comment: string) => comment.replace(/^#+/, '').trim();

/**
 * The assignments of one file, and what dotenv would have passed over in silence. `isKnown` tells
 * the schema's names, which messages may always show.
 */
export function parseEnvText(
  source: string,
  file: string,
  isKnown: (name: string) => boolean = () => false,
): { assignments: Assignment[]; diagnostics: Diagnostic[] } {
  const text = source.replace(/\r\n?/g, '\n');
  const locate = createLocator(text);
  const assignments: Assignment[] = [];
  const diagnostics: Diagnostic[] = [];
  const lines = new Map<string, number>();
  const judgeName = createNameJudge(isKnown);
  let comments: string[] = [];
  let startsParagraph = true;
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    end = text.indexOf('\n', start);
    if (end < 0) end = text.length;
    const content = text.slice(start, end).trimStart();
    if (content.startsWith('#')) {
      comments.push(commentText(content));
      continue;
    }
    const above = comments;
    comments = [];
    if (!content) {
      startsParagraph = true;
      continue;
    }
    statement.lastIndex = end - content.length;
    const place = { file, ...locate(statement.lastIndex) };
    const parts = statement.exec(text)?.groups;
    const { name, equals, quoted, bare = '', comment } = parts ?? {};
    const written = (quoted ?? bare).trim();
    const isNameShown = judgeName({ name, written, hasEquals: Boolean(equals), startsParagraph });
    startsParagraph = false;
    if (!parts || name === undefined) {
      const message = 'This line is skipped, since it is not NAME=value.';
      const fix = 'A name has no spaces, and a value of several lines needs quotes.';
      diagnostics.push(finding('env-line-skipped', place, message, fix));
      continue;
    }
    end = statement.lastIndex;
    const assignment: Assignment = {
      ...place,
      name,
      isNameShown,
      value: parse(`V=${written}`)['V'] ?? '',
      isLiteral: /^'.*'$/s.test(written),
      // What follows a `#` with no space before it may be the rest of a secret.
      comments: comment && (quoted || /\s$/.test(bare)) ? [...above, commentText(comment)] : above,
    };
    assignments.push(assignment);
    diagnostics.push(...inspect(assignment, parts));
    if (lines.has(name)) {
      const message = `${labelOf(assignment, 'This variable')} is also set on line ${lines.get(name)}. The last one wins.`;
      diagnostics.push(finding('env-duplicate', assignment, message, 'Remove one.'));
    }
    lines.set(name, place.line);
  }
  return { assignments, diagnostics };
}
