'use client';

import React, {
  type Context,
  createContext,
  createElement,
  type ReactNode,
  use,
  useInsertionEffect,
} from 'react';
import { type PublicValues, type Slots, scriptBody, slots } from './browser/slots.js';

export interface PublicEnvProps {
  /** From `publicValues()`, called on the server for this request. */
  values: PublicValues;
  /** For a Content Security Policy. */
  nonce?: string | null | undefined;
  children?: ReactNode;
}

/** The context is global as well: a server may hold a copy of this module for each route. */
type ReactSlots = Slots & { context?: Context<string> };

/** Hands public variables and flag results to `createPublicEnv`. Wrap the whole app in it. */
export function PublicEnv({ values, nonce, children }: PublicEnvProps): ReactNode {
  const global: ReactSlots = slots();
  global.context ??= createContext('');
  const { context } = global;
  // A server renders many users' pages at once, so there one user's values come from the context.
  global.request = () => {
    // In development React logs an error for `use` outside a render, so ask first where it can say.
    if (React.captureOwnerStack?.() === null) return undefined;
    try {
      return use(context);
    } catch {
      // No component is rendering, and so there is no user to speak of.
      return undefined;
    }
  };
  // Only a script or an effect fills `page`, and neither runs on a server. Once it is filled, new
  // values, as after signing in, must be in place before the children render.
  if (global.page) global.page = values;
  useInsertionEffect(() => {
    slots().page = values;
  }, [values]);
  const script = createElement('script', {
    nonce: nonce ?? undefined,
    // Browsers blank the nonce attribute once they have read it.
    suppressHydrationWarning: true,
    dangerouslySetInnerHTML: { __html: scriptBody(values) },
  });
  return createElement(context, { value: values }, script, children);
}
