import type { CatalogData, Engine, View } from './shapes.js';

/** The texts of one namespace in one locale. */
export type Bundle = [locale: string, namespace: string];

/** Whether `key` is the group or message `name`, or lies below it. */
export const isWithin = (key: string, name: string): boolean => `${key}.`.startsWith(`${name}.`);

/** What a view needs in each locale of a chain. */
export function bundlesFor(
  { namespaces, prefixed }: CatalogData,
  chain: string[],
  { scope, join }: View,
): Bundle[] {
  const groups = scope ? [scope, ...(join ?? [])] : join;
  const needed = namespaces.filter(
    ([name]) =>
      !prefixed ||
      !groups ||
      groups.some((group) => isWithin(group, name) || isWithin(name, group)),
  );
  return [...new Set(needed.flat())].flatMap((name) => chain.map((code): Bundle => [code, name]));
}

export interface Bundles {
  /** Gives a promise only where there is something to wait for. */
  load(bundle: Bundle): Promise<void> | undefined;
  /** Takes the JSON of a bundle from a snapshot. */
  put(bundle: Bundle, json: string): void;
}

export function createBundles({ loaders }: CatalogData, engine: Engine): Bundles {
  /** A promise while a bundle loads. Afterwards its JSON in a snapshot, or `''`. */
  const states = new Map<string, Promise<void> | string>();
  const { backend } = engine.modules;
  const stored = (code: string, name: string): object | undefined => engine.store.data[code]?.[name];
  // A deep merge drops keys named `constructor`, so it is only for where there is a need.
  const add = (code: string, name: string, data: object, overwrite?: boolean): unknown =>
    engine.addResourceBundle(code, name, data, !!stored(code, name), overwrite);
  engine.store.on('removed', (code, name) => states.delete(`${code}/${name}`));

  return {
    load([code, name]) {
      const id = `${code}/${name}`;
      const loader = loaders[id];
      if (!states.has(id) && (backend ? !stored(code, name) : loader)) {
        const loading = new Promise<unknown>((resolve, reject) => {
          if (!backend) resolve(loader?.().then((module) => add(code, name, module.default)));
          // A backend may fail for a file that the catalog does not have either.
          else
            engine.reloadResources([code], [name], (errors?: unknown[]) =>
              errors && loader && !stored(code, name) ? reject(errors[0]) : resolve(0),
            );
        });
        states.set(
          id,
          loading.then(
            () => void states.set(id, ''),
            (cause) => {
              states.delete(id);
              const error = Error(`Could not load namespace "${name}" for locale "${code}".`, {
                cause,
              });
              throw Object.assign(error, { locale: code, namespace: name });
            },
          ),
        );
      }
      const state = states.get(id);
      return typeof state === 'object' ? state : undefined;
    },
    put([code, name], json) {
      const id = `${code}/${name}`;
      if (states.get(id) !== json) add(code, name, JSON.parse(json), true);
      states.set(id, json);
    },
  };
}
