import { createPublicEnv } from '@keyrail/env/public';
import type { schema } from './env';

export const { env, flag } = createPublicEnv<typeof schema>();
