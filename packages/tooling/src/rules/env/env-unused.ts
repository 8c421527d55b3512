import type { Rule } from '@keyrail/core/internal';
import { groupsAbove } from '../../analysis/usage/key-index.js';
import { inWorkspace } from '../../workspace/catalogs.js';
import type { PackageContext } from '../context.js';
import { namesInUse, readsOtherwise } from './env-usage.js';

export const envUnused: Rule<PackageContext> = {
  code: 'env-unused',
  severity: 'warning',
  summary: 'Nothing reads a variable of the schema',
  *check(context) {
    const { env, home } = context;
    if (!env) return;
    const [isRead, isConfigured] = [namesInUse(context, ['env']), namesInUse(context, ['config'])];
    const isReadOtherwise = readsOtherwise(context);
    for (const { name, paths, inherited, file, line, column } of env.declared.variables) {
      if (
        inherited ||
        isRead(name) ||
        [...paths, ...paths.flatMap((path) => groupsAbove(path))].some(isConfigured)
      )
        continue;
      if (isReadOtherwise(name)) continue;
      const fix =
        'Remove it from the schema. If another tool reads it, list it in the config\'s "keep".';
      yield {
        message: `Nothing reads ${name}.`,
        fix,
        file: inWorkspace(home, file),
        line,
        column,
        key: name,
      };
    }
  },
};
