import { namesInUse } from './env-usage.js';
import type { SourceRule } from './rule.js';

export const flagUnused: SourceRule = {
  code: 'flag-unused',
  severity: 'warning',
  summary: 'Nothing asks for a flag of the schema',
  *check(context) {
    if (!context.declared) return;
    const isAsked = namesInUse(context, ['flag', 'explain']);
    for (const { name, variable, inherited, file, line, column } of context.declared.flags) {
      if (inherited || isAsked(name) || isAsked(variable)) continue;
      const fix = `Remove it from the schema, and ${variable} from where it is set.`;
      yield { message: `Nothing asks for the flag ${name}.`, fix, file, line, column, key: name };
    }
  },
};
