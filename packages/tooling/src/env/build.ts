import {
  EnvError,
  type EnvOrder,
  type Flag,
  fileVariableOf,
  type Variable,
} from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { type EnvironmentOptions, environmentIssues, openEnvironment } from './environment.js';

export interface BuildEnv {
  /**
   * Names to replace in the app's code, in the form that the framework takes: plain text for Next's
   * `compiler.define`, and JavaScript source for Vite's `define`.
   */
  define: Record<string, string>;
  /** The same values as plain text, whatever the framework. */
  publicValues: string;
  /** The texts of the public variables. */
  publicTexts: Record<string, string>;
  /** The texts that the framework's config gives to the schema's variables and flags. */
  overriddenTexts: Record<string, string>;
  /** All texts that come from a file or the framework's config. Never for a bundle. */
  fileTexts: Record<string, string>;
  serverNames: string[];
  /** The schema's modules and the .env files, as absolute paths. Some may not exist yet. */
  watch: string[];
}

/**
 * Validates the environment for a build, and packs the public values for `createPublicEnv`. Throws
 * an `EnvError` with every fault. Gives `undefined` for a project with no schema.
 */
export async function buildEnv(
  project: Project,
  options: EnvironmentOptions & { mode: string; order: EnvOrder },
): Promise<BuildEnv | undefined> {
  const environment = await openEnvironment(project, options);
  if (!environment) return undefined;
  const { schema, schemaFile, modules, layers, store } = environment;
  const issues = environmentIssues(environment);
  if (issues.length > 0) {
    const isOnServer = ({ name }: { name: string }) =>
      schema.variables.some((variable) => variable.name === name && !variable.public);
    const canWait = issues.some((issue) => issue.code === 'missing' && isOnServer(issue));
    const hint = 'To build without server variables, set KEYRAIL_DEFER=true.';
    throw new EnvError(issues, canWait ? hint : undefined);
  }
  // With `defer: 'all'`, what is not valid yet is left for the server to send.
  const valid = (each: Variable | Flag) => store.issues([each]).length === 0;
  const variables = schema.variables.filter((each) => each.public && valid(each));
  const flags = schema.flags.filter((each) => each.spec.public && valid(each));
  const text = store.pack(variables, flags);
  const textsOf = (names: string[]): Record<string, string> =>
    Object.fromEntries([...layers.values].filter(([name]) => names.includes(name)));
  const declared = [
    ...schema.variables.flatMap((each) => [each.name, fileVariableOf(each) ?? each.name]),
    ...schema.flags.map(({ variable }) => variable),
  ];
  const overridden = Object.keys(options.overrides ?? {});
  const inFiles = [...layers.stacks.keys()].filter((name) => !layers.shell.has(name));
  return {
    publicValues: text,
    // A file that the build has read may not be there at run time.
    publicTexts: Object.fromEntries(
      variables.flatMap((each) => {
        const { text } = store.given(each);
        return text === undefined ? [] : [[each.name, text]];
      }),
    ),
    overriddenTexts: textsOf(overridden.filter((name) => declared.includes(name))),
    fileTexts: textsOf([...inFiles, ...overridden]),
    serverNames: schema.variables.flatMap((each) => (each.public ? [] : each.name)),
    define: { __KEYRAIL_ENV__: options.order === 'vite' ? JSON.stringify(text) : text },
    watch: [...new Set([schemaFile, ...modules.values(), ...layers.paths])],
  };
}
