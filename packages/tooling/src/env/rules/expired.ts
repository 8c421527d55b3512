import { type Rule, report } from './rule.js';

export const expiredFlags: Rule = ({ environment: { schema }, placeOf }) => {
  const today = new Date().toISOString().slice(0, 10);
  return schema.flags
    .filter(({ spec }) => spec.expires !== undefined && spec.expires < today)
    .map(({ name, variable, spec }) =>
      report('flag-expired', placeOf(variable), {
        key: name,
        message: `The flag ${name} expired on ${spec.expires}.`,
        fix: 'Remove it, or give it a later date.',
      }),
    );
};
