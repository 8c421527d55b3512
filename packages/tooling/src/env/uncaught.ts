// A schema's module can fail after it has loaded, in a timer or a promise that nothing awaits. Node
// would print that error whole, and it may quote a secret.

interface ModuleRun {
  /** The text of each module that was run, by its absolute path. */
  sources: ReadonlyMap<string, string>;
  describe(error: unknown): string;
}

const runs = new Map<string, ModuleRun>();

export function recordModuleRun(file: string, run: ModuleRun): void {
  runs.set(file, run);
}

/**
 * A message without any variable's text, or `undefined` if no schema's module has run. Once one has,
 * any uncaught error may be its own, since a stack need not show who started the work.
 */
export function describeUncaught(error: unknown): string | undefined {
  const all = [...runs.values()];
  const stack = error instanceof Error ? `${error.stack}` : '';
  const inStack = all.find(({ sources }) => [...sources.keys()].some((at) => stack.includes(at)));
  return (inStack ?? all.at(-1))?.describe(error);
}
