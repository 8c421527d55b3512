import { hole } from '../../analysis/syntax/term.js';
import { keepPatterns, PatternSet } from '../../analysis/usage/patterns.js';
import type { SourceContext } from './rule.js';

/** Gives a test of whether one of `readers` may be called with a name, or the code holds it. */
export function namesInUse(
  { scan, config, declared }: SourceContext,
  readers: string[],
): (name: string) => boolean {
  const own = new Set(
    [declared?.variables, declared?.flags].flatMap((each) => each?.map(({ file }) => file) ?? []),
  );
  const files = [...scan.files.values()];
  // A schema may write its own names in quotes.
  const strings = new Set(
    files.flatMap(({ file, strings, envReads }) => [
      ...(own.has(file) ? [] : strings.keys()),
      ...envReads.map(({ name }) => name),
    ]),
  );
  const called = new PatternSet(
    scan.uses.env
      .filter(({ reader }) => readers.includes(reader))
      .flatMap(({ names }) => names.map(({ text }) => text))
      .flatMap((text) => [text, `${text}.${hole}`]),
  );
  const kept = keepPatterns(config.keep);
  // With nothing but the schema to read, nothing can be told.
  const hasCode = files.some(({ file }) => !own.has(file)) || scan.uses.env.length > 0;
  return (name) =>
    !hasCode || strings.has(name) || called.find(name).length > 0 || kept.find(name).length > 0;
}
