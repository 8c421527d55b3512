import { EnvError } from '../src/index.js';

/** The `EnvError` that `action` throws. */
export function failure(action: () => unknown) {
  try {
    action();
  } catch (error) {
    if (error instanceof EnvError) return error;
    throw error;
  }
  throw new Error('Expected an EnvError.');
}

/** A module with a schema of every kind of entry, for tests that compile or bundle one. */
export const schemaModule = `
import { createEnv, defineEnv, feature, field } from 'keyrail/env';

export const schema = defineEnv({
  public: { API_URL: field.url(), stripe: { retries: field.integer({ default: 2 }) } },
  server: {
    DATABASE_URL: field.url({ secret: true }),
    PORT: field.port({ default: 3000 }),
    SENTRY_DSN: field.url({ optional: true }),
    smtp: { host: field.string(), maxRetries: field.integer({ default: 3 }) },
    stripe: { secretKey: field.string({ secret: true, requiredIn: ['live'] }) },
  },
  flags: {
    dark_mode: feature.toggle({ default: false, public: true }),
    new_checkout: feature.rollout({ default: 0, public: true, expires: '2999-06-30' }),
    layout: feature.variant(['grid', 'list'], { default: 'grid' }),
  },
});

export const { env, config, flag, explain, publicValues } = createEnv(schema);
`;
