import React, { type Context } from 'react';

/** What React 18 has in place of `use`. `current` is null while nothing renders. */
interface React18Internals {
  ReactCurrentDispatcher: {
    current: { readContext<Value>(context: Context<Value>): Value } | null;
  };
}

/**
 * A context's value for the component that is rendering, or `undefined` if there is none. Unlike
 * `useContext`, it may be called under a condition, in a class, or outside React.
 */
export function readContext<Value>(context: Context<Value>): Value | undefined {
  // In development React 19 logs an error for `use` outside a render, so ask first where it can say.
  if (React.captureOwnerStack?.() === null) return undefined;
  try {
    if (React.use) return React.use(context);
    const internals: React18Internals = Reflect.get(
      React,
      '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED',
    );
    return internals.ReactCurrentDispatcher.current?.readContext(context);
  } catch {
    // No component is rendering.
    return undefined;
  }
}
