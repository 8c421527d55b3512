import type { Rule } from '@keyrail/core/internal';
import { inWorkspace } from '../../workspace/catalogs.js';
import type { PackageContext } from '../context.js';
import { namesInUse, readsOtherwise } from './env-usage.js';

export const flagUnused: Rule<PackageContext> = {
  code: 'flag-unused',
  severity: 'warning',
  summary: 'Nothing asks for a flag of the schema',
  *check(context) {
    const { env, home } = context;
    if (!env) return;
    const isAsked = namesInUse(context, ['flag', 'explain']);
    const isReadOtherwise = readsOtherwise(context);
    for (const { name, variable, inherited, file, line, column } of env.declared.flags) {
      if (inherited || isAsked(name) || isAsked(variable) || isReadOtherwise(variable)) continue;
      const fix = `Remove it from the schema, and ${variable} from where it is set.`;
      yield {
        message: `Nothing asks for the flag ${name}.`,
        fix,
        file: inWorkspace(home, file),
        line,
        column,
        key: name,
      };
    }
  },
};
