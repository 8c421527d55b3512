import { resolve } from 'node:path';
import {
  createStore,
  EnvError,
  type EnvIssue,
  type EnvOrder,
  fileIssues,
  type Layers,
  readLayers,
  type Store,
  withSecrets,
} from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { UsageError } from '../errors.js';
import { type LoadedSchema, loadSchema } from './load-schema.js';
import { findFramework, findSchemaFile } from './settings.js';

export interface EnvironmentOptions {
  mode?: string | undefined;
  order?: EnvOrder | undefined;
  /** Where the .env files are, such as Vite's `envDir`. The project's root unless given. */
  dir?: string | undefined;
  /** Read in the place of the mode's files. Absolute, or relative to the working directory. */
  files?: readonly string[] | undefined;
  /** Where the app runs, and so where a relative `NAME_FILE` starts. The project's root unless given. */
  cwd?: string;
  /** Texts from a framework's config, which win over the shell. */
  overrides?: Record<string, string>;
}

/** A project's schema, with the values of one mode. */
export interface Environment extends LoadedSchema {
  /** Absolute. */
  schemaFile: string;
  layers: Layers;
  store: Store;
}

export function projectLayers(project: Project, options: EnvironmentOptions): Layers {
  const { mode, order, dir = project.root } = options;
  const above = project.config.env?.root;
  try {
    return readLayers({
      dir,
      mode,
      files: options.files?.map((file) => resolve(file)),
      shell: { ...process.env, ...options.overrides },
      order: order ?? findFramework(project),
      root: above && resolve(project.root, above),
    });
  } catch (error) {
    if (error instanceof EnvError) throw new UsageError(error.issues[0]?.message);
    throw error instanceof TypeError ? new UsageError(error.message) : error;
  }
}

/** Gives `undefined` for a project with no schema. Faults in the values do not stop it. */
export async function openEnvironment(
  project: Project,
  options: EnvironmentOptions,
): Promise<Environment | undefined> {
  const schemaFile = findSchemaFile(project);
  if (schemaFile === undefined) return undefined;
  const layers = projectLayers(project, options);
  const loaded = await loadSchema(project, schemaFile, layers.values);
  const store = createStore(
    loaded.schema,
    {
      source: Object.fromEntries(layers.values),
      mode: loaded.options.mode ?? options.mode,
      defer: loaded.options.defer,
    },
    options.cwd ?? project.root,
  );
  return { ...loaded, schemaFile, layers: withSecrets(layers, loaded.schema), store };
}

function urgentIssues(store: Store): readonly EnvIssue[] {
  try {
    return store.urgentIssues();
  } catch (error) {
    if (error instanceof EnvError) return error.issues;
    throw error;
  }
}

/** What must stop a build or a start, each with its file and line where a file is at fault. */
export function environmentIssues({ layers, store }: Environment): EnvIssue[] {
  const { stacks, shell, values } = layers;
  const located = urgentIssues(store).flatMap((issue) => {
    const at = stacks.get(issue.name)?.[0];
    // Its expansion failed, which is reported in its own right.
    if (at && !values.has(issue.name)) return [];
    // Next copies the files' values to `process.env` before it loads its config.
    const isFromFile = at && (shell.get(issue.name) ?? at.value) === at.value;
    return isFromFile ? { ...issue, file: at.file, line: at.line } : issue;
  });
  return [...fileIssues(layers), ...located];
}

/** Text fields keep their quotes, since a value such as a policy's `'self'` needs them. */
export function quoteWarnings({ schema, layers, store }: Environment): string[] {
  return schema.variables.flatMap((variable) => {
    const { name, spec } = variable;
    const text = layers.shell.get(name) ?? '';
    const isQuoted = /^"[^"]+"$/.test(text) || (spec.secret && /^'[^']+'$/.test(text));
    if (!isQuoted || store.issues([variable]).length > 0 || store.value(variable) !== text)
      return [];
    return `warning: ${name} is in quotes, which are part of its value. With docker --env-file, write it without them.`;
  });
}
