import { currentOverrides, type FlagUser } from '../flags/evaluate.js';
import type { Store } from '../read/store.js';
import type { Flag, Variable } from '../schema/schema.js';
import { joinEntries, packEntry } from './pack.js';
import { slots } from './slots.js';

/** Only results are sent: no percentage, weight or id. */
export function packPublic(
  store: Store,
  variables: readonly Variable[],
  flags: readonly Flag[],
  resultOf: (flag: Flag) => unknown = (flag) => store.explain(flag).value,
): string {
  store.require([...variables, ...flags]);
  return joinEntries([
    ...variables.map((variable) => packEntry(variable.name, store.value(variable))),
    ...flags.map((flag) => packEntry(`?${flag.name}`, resultOf(flag))),
  ]);
}

export function createPublicValuesReader(store: Store): (user?: FlagUser) => string {
  const variables = store.schema.variables.filter((variable) => variable.public);
  const flags = store.schema.flags.filter((flag) => flag.spec.public);
  // A rollout is never shared, even at 0%: code that works today must not fail when it is raised.
  const isShared = (flag: Flag) =>
    flag.spec.kind !== 'rollout' && 'value' in store.state(flag).setting;
  const packShared = () => packPublic(store, variables, flags.filter(isShared));
  let kept: string | undefined;
  const shared = () => {
    if (currentOverrides()) return packShared();
    kept ??= packShared();
    return kept;
  };
  return (user) => {
    const text = packPublic(store, variables, flags, (flag) => store.explain(flag, user).value);
    // Browser code that the server renders must see what the browser will, not the build's values.
    slots().shared = shared;
    return text;
  };
}
