import { type ParsedSource, SourceError } from '../parsed-source.js';
import { lostCode } from './lost-code.js';
import { type Dialect, parseWithinLimits, type SourceType } from './oxc.js';

/**
 * The dialects to try for an extension, likeliest first. Many apps have JSX in .js files, and some
 * have types there. Simple Flow annotations read as TypeScript.
 */
export function readingsOf(extension: string): Dialect[] {
  if (extension.endsWith('tsx')) return ['tsx', 'ts'];
  return extension.endsWith('ts') ? ['ts', 'tsx'] : ['jsx', 'tsx', 'ts'];
}

/** Gives the first reading that loses no code, or else the one that gets furthest. */
export function parseScript(
  text: string,
  readings: Dialect[],
  sourceType: SourceType = 'unambiguous',
): ParsedSource {
  let best: ParsedSource | SourceError | undefined;
  let furthest = -1;
  for (const dialect of readings) {
    const result = parseWithinLimits(text, dialect, sourceType);
    const { program, comments, errors } = result;
    const lastError = errors.at(-1);
    // At an error that it cannot recover from, the parser gives an empty program.
    const outcome =
      lastError && program.body.length === 0
        ? new SourceError(lastError.message, lastError.labels[0]?.start ?? 0)
        : { program, comments, unparsed: lostCode(text, result), quotedRanges: [] };
    const reached = outcome instanceof SourceError ? outcome.offset : outcome.unparsed[0]?.start;
    if (reached === undefined || reached > furthest) best = outcome;
    if (reached === undefined) break;
    furthest = Math.max(furthest, reached);
  }
  if (!best || best instanceof SourceError) throw best ?? new SourceError('It does not parse', 0);
  return best;
}
