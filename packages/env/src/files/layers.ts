import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import { EnvError, type EnvIssue } from '../read/env-error.js';
import type { SchemaData } from '../schema/schema.js';
import { expand } from './expand.js';
import type { Assignment, EnvFile, EnvOrder } from './model.js';
import { parseEnvText } from './parse.js';
import { readEnvFile } from './read-file.js';
import { mayBeSecretName } from './secret-names.js';
import { isUsualName } from './shown-names.js';

/** The options of `loadEnvFiles`. */
export interface EnvFilesOptions {
  /**
   * The folder that contains the .env files.
   * @default the working directory
   */
  dir?: string | undefined;
  /**
   * Selects `.env.MODE` and `.env.MODE.local`.
   * @default the shell's NODE_ENV, or 'development'
   */
  mode?: string | undefined;
  /**
   * Whose order of precedence to use. With `next`, `.env.local` wins over `.env.MODE`, and is
   * skipped in the `test` mode. With `vite`, `.env.MODE` wins.
   * @default 'next'
   */
  order?: EnvOrder | undefined;
  /**
   * The root of a monorepo, absolute or relative to `dir`. Its .env files are read too, and the
   * app's files win over them.
   * @example
   * root: '../..'
   */
  root?: string | undefined;
  /**
   * The files to read instead of the usual ones, absolute or relative to `dir`. Each must exist,
   * and the last one wins.
   * @example
   * files: ['base.env', 'ci.env']
   */
  files?: readonly string[] | undefined;
  /**
   * Variables that win over the files. References inside them are not expanded.
   * @default process.env
   */
  shell?: Readonly<Record<string, string | undefined>> | undefined;
}

/** The shell and the files of one mode, put together. */
export interface Layers {
  mode: string;
  shell: ReadonlyMap<string, string>;
  /** Every path that was tried, present or not. */
  paths: string[];
  /** The strongest first. */
  files: EnvFile[];
  /** Each variable's assignments, the strongest first. */
  stacks: ReadonlyMap<string, readonly Assignment[]>;
  /** The shell's values and the expanded ones. A variable whose expansion failed is absent. */
  values: ReadonlyMap<string, string>;
  referenced: ReadonlySet<string>;
  diagnostics: Diagnostic[];
}

function fileNames(mode: string, order: EnvOrder): string[] {
  if (!/^[^/\\\p{Cc}]+$/u.test(mode) || mode === 'local') {
    throw new TypeError(`${JSON.stringify(mode)} cannot be a mode. Use a name such as production.`);
  }
  if (order === 'vite') return [`.env.${mode}.local`, `.env.${mode}`, '.env.local', '.env'];
  if (order !== 'next') throw new TypeError('The order must be "next" or "vite".');
  return [`.env.${mode}.local`, ...(mode === 'test' ? [] : ['.env.local']), `.env.${mode}`, '.env'];
}

function readNamedFile(path: string, dir: string): EnvFile {
  const file = readEnvFile(path, dir);
  const isDrained = file?.raw === '' && statSync(path).isFIFO();
  if (file && !isDrained) return file;
  const message = file
    ? `The pipe ${path} is empty. Node itself reads what follows --env-file, so name a pipe with -e.`
    : `There is no file at ${path}.`;
  throw new EnvError([{ name: '', code: 'missing', message }]);
}

/** Like `loadEnvFiles`, but faults in the files are only reported. */
export function readLayers(options: EnvFilesOptions): Layers {
  const { dir = '.', root = '.', order = 'next' } = options;
  const shell = new Map<string, string>();
  for (const [name, value] of Object.entries(options.shell ?? process.env)) {
    if (value !== undefined) shell.set(name, value);
  }
  const mode = options.mode ?? (shell.get('NODE_ENV')?.trim() || 'development');
  if (options.files && !Array.isArray(options.files))
    throw new TypeError("The files must be an array, such as ['ci.env'].");
  const candidates =
    options.files?.toReversed() ??
    ['.', root].flatMap((folder) => fileNames(mode, order).map((name) => join(folder, name)));
  const paths = [...new Set(candidates.map((name) => resolve(dir, name)))];
  const read = options.files ? readNamedFile : readEnvFile;
  const files = paths.flatMap((path) => read(path, dir) ?? []);
  return stack({ mode, shell, paths, files });
}

function stack(
  { mode, shell, paths, files }: Pick<Layers, 'mode' | 'shell' | 'paths' | 'files'>,
  schema?: ReadonlyMap<string, { isSecret: boolean }>,
): Layers {
  const stacks = new Map<string, Assignment[]>();
  for (const { assignments } of files) {
    for (const { name } of assignments) if (!stacks.has(name)) stacks.set(name, []);
    for (const each of assignments.toReversed()) stacks.get(each.name)?.push(each);
  }
  const { values, referenced, diagnostics } = expand(stacks, shell, schema);
  return {
    mode,
    shell,
    paths,
    files,
    stacks,
    referenced,
    values: new Map([...shell, ...values]),
    diagnostics: [...files.flatMap((file) => file.diagnostics), ...diagnostics],
  };
}

const declaredIn = ({ variables, flags }: SchemaData): Map<string, { isSecret: boolean }> =>
  new Map([
    // A bare Standard Schema cannot say whether it is a secret.
    ...variables.map(({ name, spec, public: isPublic }) => {
      const isSecret = spec.secret ?? (!isPublic && mayBeSecretName(name));
      return [name, { isSecret }] as const;
    }),
    ...flags.map(({ variable }) => [variable, { isSecret: false }] as const),
  ]);

/** The same file, with messages that show each name that the schema has, or has the prefix of. */
export function withSchemaNames(read: EnvFile, schema: SchemaData): EnvFile {
  if (read.assignments.every(({ isNameShown }) => isNameShown)) return read;
  const declared = declaredIn(schema);
  const isKnown = (name: string): boolean =>
    declared.has(name) ||
    (isUsualName(name) && [schema.prefix, 'FEATURE_'].some((prefix) => name.startsWith(prefix)));
  return { ...read, ...parseEnvText(read.text, read.file, isKnown) };
}

/** The same layers, with messages that show all that the schema makes safe to show. */
export function withSecrets(layers: Layers, schema: SchemaData): Layers {
  const files = layers.files.map((file) => withSchemaNames(file, schema));
  return stack({ ...layers, files }, declaredIn(schema));
}

/** The faults that leave the files without a meaning. */
export function fileIssues({ diagnostics }: Layers): EnvIssue[] {
  return toIssues(diagnostics.filter(({ severity }) => severity === 'error'));
}

/** What must stop whoever hands all values on, whether a schema knows them or not. */
export function encryptedIssues({ diagnostics }: Layers): EnvIssue[] {
  return toIssues(diagnostics.filter(({ code }) => code === 'env-value-encrypted'));
}

function toIssues(diagnostics: Diagnostic[]): EnvIssue[] {
  return diagnostics.map(({ key = '', message, fix, file, line }) => ({
    name: key,
    code: 'invalid',
    message: fix ? `${message} ${fix}` : message,
    file,
    line,
  }));
}
