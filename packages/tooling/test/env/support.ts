import { type Files, Project } from '../../../../test/support/project.js';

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
