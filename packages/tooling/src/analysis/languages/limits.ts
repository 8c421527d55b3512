import { SourceError } from './parsed-source.js';

export const maxSourceBytes: number = 8 * 1024 * 1024;

/** A tree's memory goes by its tokens: 8 MiB of `a;a;a;` would need over a gigabyte. */
export const maxTokens: number = 2_000_000;

/** Nodes of code and markup in a Vue or Svelte file, whose pieces are parsed one by one. */
export const maxComponentNodes: number = 300_000;

/** Levels of the syntax tree. Each term of a sum is one, and so is each `else if`. */
export const maxDepth: number = 2000;

/** Levels of elements and blocks in a Vue or Svelte template. */
export const maxMarkupDepth: number = 250;

export const tooDeep = (offset: number, limit: number = maxDepth): SourceError =>
  new SourceError(
    `It is nested too deeply (the limit is ${limit.toLocaleString('en')} levels)`,
    offset,
  );

export const tooLarge = (limit: number, unit: string): SourceError =>
  new SourceError(`It is too large (the limit is ${limit.toLocaleString('en')} ${unit})`, 0);

export const isStackOverflow = (error: unknown): boolean =>
  error instanceof RangeError && error.message.includes('call stack');
