import type { Bundle, CatalogData, Engine } from './shapes.js';

/** Loads bundles into the instance. Gives a promise only where there is something to wait for. */
export type Load = (bundles: Bundle[]) => Promise<unknown> | false;

export function createLoad({ loaders }: CatalogData, engine: Engine): Load {
  const { backend } = engine.modules;
  /** A promise while a bundle loads. Afterwards its JSON if a snapshot gave it, or else `''`. */
  const states = new Map<string, Promise<unknown> | string>();
  engine.store.on('removed', (locale, namespace) => states.delete(`${locale}/${namespace}`));

  function loadOne([locale, namespace, json]: Bundle): Promise<unknown> | string | undefined {
    const id = `${locale}/${namespace}`;
    const loader = loaders[id];
    const isStored = (): boolean => engine.hasResourceBundle(locale, namespace);
    // A deep merge drops keys named `constructor`, so it is only for where there is a need.
    const add = (data: object): unknown =>
      engine.addResourceBundle(locale, namespace, data, isStored());

    if (json) {
      if (json !== states.get(id)) {
        // After a save or a deployment, a form that the new texts lack must not linger.
        if (states.has(id)) engine.removeResourceBundle(locale, namespace);
        add(JSON.parse(json));
      }
      states.set(id, json);
    } else if (!states.has(id) && (backend ? !isStored() : loader)) {
      const fetching = new Promise((resolve, reject) =>
        backend
          ? engine.reloadResources([locale], namespace, (errors?: unknown[]) =>
              // A backend may fail for a file that the catalog does not have either.
              errors && loader && !isStored() ? reject(errors[0]) : resolve(0),
            )
          : resolve(loader?.().then((module) => add(module.default))),
      );
      const loading = fetching.then(
        () => states.set(id, ''),
        (cause) => {
          states.delete(id);
          throw Object.assign(Error(`Could not load ${id}.`, { cause }), { locale, namespace });
        },
      );
      states.set(id, loading);
    }
    return states.get(id);
  }

  return (bundles) => {
    const loading = bundles.map(loadOne);
    return loading.some((state) => typeof state === 'object') && Promise.all(loading);
  };
}
