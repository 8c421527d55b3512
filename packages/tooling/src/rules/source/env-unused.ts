import { groupsAbove } from '../../analysis/usage/key-index.js';
import { namesInUse } from './env-usage.js';
import type { SourceRule } from './rule.js';

export const envUnused: SourceRule = {
  code: 'env-unused',
  severity: 'warning',
  summary: 'Nothing reads a variable of the schema',
  *check(context) {
    if (!context.declared) return;
    const [isRead, isConfigured] = [namesInUse(context, ['env']), namesInUse(context, ['config'])];
    for (const { name, path, inherited, file, line, column } of context.declared.variables) {
      if (inherited || isRead(name) || [path, ...groupsAbove(path)].some(isConfigured)) continue;
      const fix =
        'Remove it from the schema. If another tool reads it, list it in the config\'s "keep".';
      yield { message: `Nothing reads ${name}.`, fix, file, line, column, key: name };
    }
  },
};
