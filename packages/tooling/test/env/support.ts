import { type Files, Project } from '../../../../test/support/project.js';
import { inspectEnv } from '../../src/env/inspect.js';
import { schemaRules } from '../../src/rules/registry.js';

/** What the rules for schemas and .env files find in a project, each once. */
export async function checkEnv(project, options = {}) {
  const context = await inspectEnv(project, options);
  const found = schemaRules.flatMap(({ code, severity, check }) =>
    Array.from(context ? check(context) : [], ({ isWarning, ...problem }) => ({
      code,
      severity: isWarning ? 'warning' : severity,
      ...problem,
    })),
  );
  const diagnostics = [...new Map(found.map((each) => [JSON.stringify(each), each])).values()];
  return { diagnostics, declared: context?.declared };
}

/** A schema module. `definition` is the inside of `defineEnv({ … })`, and starts on line 3. */
export const envModule = (definition: string, rest = 'export const { env } = createEnv(schema);') =>
  `import { createEnv, defineEnv, feature, field } from 'keyrail/env';
export const schema = defineEnv({
${definition}
});
${rest}
`;

export const appWith = (definition: string, files: Files = {}) =>
  new Project({ 'src/env.ts': envModule(definition), ...files });
