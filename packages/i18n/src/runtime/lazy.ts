import { loadFailed } from './errors.js';

/** Code that is fetched only by the apps that need it. */
export interface Lazy<Module> {
  /** Gives a promise only if there is something to wait for. A failure can be tried again. */
  load(): Promise<unknown> | undefined;
  /** Once it is loaded. */
  get(): Module;
}

export function lazy<Module>(fetch: () => Promise<Module>): Lazy<Module> {
  let loading: Promise<unknown> | undefined;
  let module: Module;
  return {
    get: () => module,
    load() {
      if (module) return undefined;
      loading ??= fetch().then(
        (loaded) => {
          module = loaded;
        },
        (cause) => {
          loading = undefined;
          throw loadFailed('the code for this catalog', { cause });
        },
      );
      // It may be started ahead of need, with no one waiting for it.
      loading.catch(() => {});
      return loading;
    },
  };
}
