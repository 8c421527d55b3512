import { defineEnv, feature, field } from 'keyrail/env';

const base = defineEnv({ server: { smtp: { host: field.string() } } });

export const schema = defineEnv({
  extends: [base],
  public: { API_URL: field.url({ description: 'Where the API is' }) },
  server: {
    DATABASE_URL: field.url({ secret: true }),
    PORT: field.port({ default: 3000 }),
    TIMEOUT: field.duration(),
    REGIONS: field.list(field.oneOf(['eu', 'us']), { optional: true }),
    smtp: { maxRetries: field.integer({ default: 3, min: 0 }) },
  },
  flags: {
    dark_mode: feature.toggle({ public: true }),
    new_checkout: feature.rollout({ public: true }),
    layout: feature.variant(['grid', 'list']),
  },
});
