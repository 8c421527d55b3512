'use client';

// Not named imports, which are a syntax error where the app's React is too old to have them.
import React, { type Context, type ReactNode } from 'react';
import { readContext } from './browser/read-context.js';
import { type PublicValues, type Slots, scriptBody, slots } from './browser/slots.js';

/** The props of `<PublicEnv>`. */
export interface PublicEnvProps {
  /** The result of calling `publicValues()` on the server, for this request. */
  values: PublicValues;
  /** The nonce of your Content Security Policy, for the inline script that carries the values. */
  nonce?: string | null | undefined;
  /** The app. Its components can call the `env()` and `flag()` of `createPublicEnv`. */
  children?: ReactNode;
}

/** The context is global as well: a server may hold a copy of this module for each route. */
type ReactSlots = Slots & { context?: Context<string> };

/**
 * Passes the public variables and flag results of a request to `createPublicEnv`. Wrap the whole
 * app in it. It needs React 18 or later.
 * @example
 * <PublicEnv values={publicValues({ id: user.id })}>{children}</PublicEnv>
 */
export function PublicEnv({ values, nonce, children }: PublicEnvProps): ReactNode {
  if (!React.useInsertionEffect)
    throw Error(`keyrail/env/react needs React 18 or later, and this app has ${React.version}.`);
  const global: ReactSlots = slots();
  global.context ??= React.createContext('');
  const { context } = global;
  // A server renders many users' pages at once, so there one user's values come from the context.
  global.request = () => readContext(context);
  // Only a script or an effect fills `page`, and neither runs on a server. Once it is filled, new
  // values, as after signing in, must be in place before the children render.
  if (global.page) global.page = values;
  React.useInsertionEffect(() => {
    slots().page = values;
  }, [values]);
  const script = React.createElement('script', {
    nonce: nonce ?? undefined,
    // Browsers blank the nonce attribute once they have read it.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: scriptBody(values) },
  });
  return React.createElement(context.Provider, { value: values }, script, children);
}
