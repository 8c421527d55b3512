import { createEnv, EnvError, type EnvName, publicScript } from 'keyrail/env';
import { loadEnvFiles, withFlags } from 'keyrail/env/node';
import { createFlagProvider } from 'keyrail/env/openfeature';
import { createPublicEnv } from 'keyrail/env/public';
import { schema } from './env.js';

const { values, origins } = loadEnvFiles({ dir: '.', mode: 'production', shell: {} });
const { env, config, flag, explain, publicValues } = createEnv(schema, { source: values });
const user = { id: 'user-7' };

function faultyNames(): string[] {
  try {
    createEnv(schema, { source: { ...values, PORT: 'eighty', SMTP_HOST: '' } });
    return [];
  } catch (error) {
    if (error instanceof EnvError) return error.issues.map((issue) => issue.name).sort();
    throw error;
  }
}

function inBrowser() {
  Object.assign(globalThis, { window: globalThis, self: globalThis });
  new Function(publicScript(publicValues(user)).replace(/<\/?script>/g, ''))();
  const browser = createPublicEnv<typeof schema>();
  return [browser.env('NEXT_PUBLIC_API_URL'), browser.flag('dark_mode')];
}

const timeout: EnvName<typeof schema> = 'TIMEOUT';
const { value, reason, bucket } = explain('new_checkout', user);

export const variables = {
  read: [env('DATABASE_URL'), env('PORT'), env('TIMEOUT'), env('REGIONS'), timeout],
  group: config('smtp'),
  origin: origins['SMTP_HOST']?.line,
  flags: [flag('dark_mode'), flag('new_checkout', user), flag('layout', user)],
  explained: { value, reason, bucket },
  overridden: withFlags(schema, { dark_mode: true }, () => flag('dark_mode')),
  provider: createFlagProvider(schema, { source: values }).metadata,
  faulty: faultyNames(),
  browser: inBrowser(),
};
