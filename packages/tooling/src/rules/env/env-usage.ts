import { hole } from '../../analysis/syntax/term.js';
import { keepPatterns, PatternSet } from '../../analysis/values/patterns.js';
import { isInside } from '../../files/paths.js';
import { inWorkspace } from '../../workspace/catalogs.js';
import type { Package } from '../../workspace/packages.js';
import type { PackageContext } from '../context.js';

/** Gives a test of whether one of `readers` may be called with a name, or the code holds it. */
export function namesInUse(
  { analysis: { scan, graph }, home, env }: PackageContext,
  readers: string[],
): (name: string) => boolean {
  const declarations = [...(env?.declared.variables ?? []), ...(env?.declared.flags ?? [])];
  const own = new Set(declarations.map(({ file }) => inWorkspace(home, file)));
  // Whatever runs in one process with the schema may read its variables.
  const apps = [home, ...graph.dependentsOf(home)];
  const related = new Set([...apps, ...apps.flatMap((each) => [...graph.dependenciesOf(each)])]);
  const mayRead = (each: Package): boolean => related.has(each) || isInside(home.root, each.root);
  const files = [...scan.files.values()].filter(({ packages }) => packages.some(mayRead));
  // A schema may write its own names in quotes.
  const strings = new Set(
    files.flatMap(({ file, strings, envReads }) => [
      ...(own.has(file) ? [] : strings.keys()),
      ...envReads.map(({ name }) => name),
    ]),
  );
  const calls = scan.uses.env.filter(({ file }) => scan.files.get(file)?.packages.some(mayRead));
  const called = new PatternSet(
    calls
      .filter(({ reader }) => readers.includes(reader))
      .flatMap(({ names }) => names.map(({ text }) => text))
      .flatMap((text) => [text, `${text}.${hole}`]),
  );
  const kept = keepPatterns(apps.flatMap(({ config }) => config.keep ?? []));
  // With nothing but the schema to read, nothing can be told.
  const hasCode = files.some(({ file }) => !own.has(file)) || calls.length > 0;
  return (name) =>
    !hasCode || strings.has(name) || called.find(name).length > 0 || kept.find(name).length > 0;
}
