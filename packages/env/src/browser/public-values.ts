import { currentOverrides, type FlagUser } from '../flags/evaluate.js';
import { overriddenValues } from '../read/overrides.js';
import type { Store } from '../read/store.js';
import type { Flag } from '../schema/schema.js';
import { slots } from './slots.js';

export function createPublicValuesReader(store: Store): (user?: FlagUser) => string {
  const variables = store.schema.variables.filter((variable) => variable.public);
  const flags = store.schema.flags.filter((flag) => flag.spec.public);
  // A rollout is never shared, even at 0%: code that works today must not fail when it is raised.
  const isShared = (flag: Flag) =>
    flag.spec.kind !== 'rollout' && 'value' in store.state(flag).setting;
  const packShared = () => store.pack(variables, flags.filter(isShared));
  let kept: string | undefined;
  const shared = () => {
    if (currentOverrides() || overriddenValues()) return packShared();
    kept ??= packShared();
    return kept;
  };
  return (user) => {
    const text = store.pack(variables, flags, (flag) => store.explain(flag, user).value);
    // Browser code that the server renders must see what the browser will, not the build's values.
    slots().shared = shared;
    return text;
  };
}
