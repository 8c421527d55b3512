import type { Problem, Rule } from '@keyrail/core/internal';
import type { EnvContext } from '../../env/inspect.js';
import { problemAt } from './problem.js';

const findExpiredFlags = ({ environment: { schema }, placeOf }: EnvContext): Problem[] => {
  const today = new Date().toISOString().slice(0, 10);
  return schema.flags
    .filter(({ spec }) => spec.expires !== undefined && spec.expires < today)
    .map(({ name, variable, spec }) =>
      problemAt(placeOf(variable), {
        key: name,
        message: `The flag ${name} expired on ${spec.expires}.`,
        fix: 'Remove it, or give it a later date.',
      }),
    );
};

export const expiredFlags: Rule<EnvContext> = {
  code: 'flag-expired',
  severity: 'warning',
  summary: 'A flag is past its expires date.',
  check: findExpiredFlags,
};
