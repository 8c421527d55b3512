import { createEnv, defineEnv, feature, field } from '@keyrail/env';

export const schema = defineEnv({
  public: {
    STORE_NAME: field.string({ default: 'Little Kettle', description: 'Shown in the greeting' }),
  },
  server: {
    shipping: { days: field.integer({ default: 3, min: 0 }) },
    payments: { apiKey: field.string({ secret: true, optional: true }) },
  },
  flags: {
    free_shipping: feature.toggle({ default: true, public: true }),
    layout: feature.variant(['grid', 'list'], { default: 'grid' }),
    express_checkout: feature.rollout({ default: 50, public: true }),
  },
});

export const { config, flag, publicValues } = createEnv(schema);
