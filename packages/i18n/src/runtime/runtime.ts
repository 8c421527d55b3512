import type { CatalogData } from './compiled.js';
import type { LocaleMatch } from './match-locale.js';
import { remember } from './remember.js';
import type { View } from './scopes.js';
import type { MessageSource, RuntimeOptions, SnapshotData } from './source.js';
import { type Binding, createBinding } from './translator.js';

/** A tag, or tags in order of preference. */
export type Wanted = string | readonly string[] | null | undefined;

/** What is behind an `I18n`. */
export interface Runtime {
  catalog: CatalogData;
  /** Fetches the code of the source. Gives a promise only if there is something to wait for. */
  prepare(): Promise<unknown> | undefined;
  /** Once prepared. It is made at first use, since an app may initialise its instance late. */
  source(): MessageSource;
  /** Negotiates a locale, once prepared. The same tag and view give the same translator. */
  bind(wanted: Wanted, view?: View): Binding;
  /** Takes in the texts of a snapshot, now or as soon as there is a source. */
  restore(snapshot: SnapshotData): void;
}

/** How to make a source. */
export interface SourceFactory {
  /** Fetches the code that `create` needs, if it is not there. */
  prepare(): Promise<unknown> | undefined;
  create(): MessageSource;
}

export const runtimeOf = (i18n: object): Runtime =>
  // Left out of `I18n`, so that it can change.
  (i18n as { '~runtime': Runtime })['~runtime'];

export function createRuntime(
  catalog: CatalogData,
  { prepare, create }: SourceFactory,
  options: RuntimeOptions,
): Runtime {
  /** By what was asked for. An instance may gain a locale, so they last for one version. */
  const matches = new Map<string, LocaleMatch>();
  let version: number | undefined;
  const bindings = new Map<string, Binding>();
  const snapshots = new Set<SnapshotData>();
  let made: MessageSource | undefined;

  function source(): MessageSource {
    made ??= create();
    for (const snapshot of snapshots) made.restore(snapshot);
    snapshots.clear();
    return made;
  }

  function bind(wanted: Wanted, view: View = {}): Binding {
    const setup = { catalog, source: source(), options, bind };
    if (version !== setup.source.version) matches.clear();
    version = setup.source.version;
    const tags = [wanted ?? []].flat();
    const asked = JSON.stringify(tags);
    const match = matches.get(asked) ?? remember(matches, asked, setup.source.match(tags));
    const id = JSON.stringify([match.locale, match.tag, view.scope, view.join]);
    return bindings.get(id) ?? remember(bindings, id, createBinding(setup, match, view));
  }

  function restore(snapshot: SnapshotData): void {
    snapshots.add(snapshot);
    if (!prepare()) source();
  }

  // It is then usually there before the first render. A later `prepare` tries again, and reports.
  prepare();
  return { catalog, prepare, source, bind, restore };
}
