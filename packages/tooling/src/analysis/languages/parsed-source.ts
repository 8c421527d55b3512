import type { Program } from 'oxc-parser';

/** Offsets in the file's own text, in UTF-16 code units. */
export interface Range {
  start: number;
  end: number;
}

export interface SourceComment extends Range {
  value: string;
}

export interface UnparsedPart extends Range {
  message: string;
}

/** An attribute's value, without its quotes. What is written into it must not end it. */
export interface QuotedRange extends Range {
  /** Empty where the value has no quotes. */
  quote: '"' | "'" | '';
}

export interface ParsedSource {
  /**
   * Every position is an offset in the file. A string's text always lies between `start + 1` and
   * `end - 1`, even where its quotes are entities or missing. A component's program also has nodes
   * that stand for no text, such as its function. Their own names begin with `$$`.
   */
  program: Program;
  /** JavaScript and HTML comments, in order. */
  comments: SourceComment[];
  /** Parts that could not be parsed while the rest could, in order. */
  unparsed: UnparsedPart[];
  /** The attribute values of a Vue or Svelte file, in order. */
  quotedRanges: QuotedRange[];
}

export interface Problem {
  message: string;
  offset: number;
}

export type ParseOutcome = ParsedSource | { problem: Problem };

/** Ends the parsing of a file. `parseSource` returns it as the file's problem. */
export class SourceError extends Error {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}
