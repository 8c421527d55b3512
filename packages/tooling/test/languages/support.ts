import { parseSource } from '../../src/analysis/languages/index.js';
import { objectsIn } from './official.js';

export function parsed(file, text) {
  const outcome = parseSource(file, text);
  if (outcome.problem) throw new Error(outcome.problem.message);
  return outcome;
}

export const problemIn = (file, text) => parseSource(file, text).problem;

export const nodesIn = (file, text, type) =>
  [...objectsIn(parsed(file, text).program)]
    .filter((node) => node.type === type)
    .sort((a, b) => a.start - b.start);

/** The calls in a file's program, as they are written. */
export const callsIn = (file, text) =>
  nodesIn(file, text, 'CallExpression')
    .map(({ start, end }) => text.slice(start, end))
    .filter(Boolean);

export const unparsedIn = (file, text) =>
  parsed(file, text).unparsed.map(({ start, end }) => text.slice(start, end));
