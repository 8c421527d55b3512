import type { SourceFile } from '../../analysis/scan.js';
import { hole } from '../../analysis/syntax/term.js';
import { keepPatterns, PatternSet } from '../../analysis/values/patterns.js';
import { isInside } from '../../files/paths.js';
import { inWorkspace } from '../../workspace/catalogs.js';
import type { Package } from '../../workspace/packages.js';
import type { PackageContext } from '../context.js';
import { indirectReads } from './indirect-reads.js';
import { toolReads } from './tool-reads.js';

/** What runs in one process with a schema, and so may read its variables. */
interface Audience {
  /** The schema's package, and those that depend on it. */
  apps: Package[];
  mayRead(each: Package): boolean;
  files: SourceFile[];
  /** The files that declare the variables and flags. */
  own: Set<string>;
}

function audienceOf({ analysis: { scan, graph }, home, env }: PackageContext): Audience {
  const declarations = [...(env?.declared.variables ?? []), ...(env?.declared.flags ?? [])];
  const own = new Set(declarations.map(({ file }) => inWorkspace(home, file)));
  const apps = [home, ...graph.dependentsOf(home)];
  const related = new Set([...apps, ...apps.flatMap((each) => [...graph.dependenciesOf(each)])]);
  const mayRead = (each: Package): boolean => related.has(each) || isInside(home.root, each.root);
  const files = [...scan.files.values()].filter(({ packages }) => packages.some(mayRead));
  return { apps, mayRead, files, own };
}

/** Gives a test of whether one of `readers` may be called with a name, or the code holds it. */
export function namesInUse(context: PackageContext, readers: string[]): (name: string) => boolean {
  const { scan } = context.analysis;
  const { apps, mayRead, files, own } = audienceOf(context);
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

/** Gives a test of whether a variable may be read in some way that does not name it outright. */
export function readsOtherwise(context: PackageContext): (name: string) => boolean {
  const { root, packages } = context.analysis.workspace;
  const { mayRead, files, own } = audienceOf(context);
  const tests = [
    (name: string) => context.env?.modes.some(({ referenced }) => referenced.has(name)),
    toolReads(root, packages.filter(mayRead)),
    indirectReads(files, (file) => own.has(file)),
  ];
  return (name) => tests.some((isRead) => isRead(name));
}
