import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import {
  type EnvFile,
  type EnvOrder,
  findDifferences,
  type Layers,
  type Place,
  readEnvFile,
  withSchemaNames,
  withSecrets,
} from '@keyrail/env/internal';
import { once } from '../collections.js';
import type { Project } from '../config/config.js';
import { type Declared, findDeclared } from './declared.js';
import { type Environment, openEnvironment, projectLayers } from './environment.js';
import { exampleNames, findFramework } from './settings.js';

export interface InspectOptions {
  /** Unless given: development, production, and each other mode that has a file. */
  mode?: string | undefined;
  /** A build to search for secrets, absolute or relative to the project's root. */
  buildDir?: string | undefined;
}

/** A project's schema and .env files, as the env rules see them. Its paths start at the project. */
export interface EnvContext {
  project: Project;
  environment: Environment;
  declared: Declared;
  /** The files and the shell of each mode that is checked. */
  modes: Layers[];
  /** The files of those modes, and the example. */
  files: EnvFile[];
  /** What was found while they were read. Never show the lines that these point at: they hold secrets. */
  fileDiagnostics(): Diagnostic[];
  /** Where the schema declares a variable, or a flag's variable. */
  placeOf(variable: string): Place;
  /** Absolute. */
  buildDir: string | undefined;
}

function findModes({ root }: Project): string[] {
  const others = /^(local|example|sample|template|dist|vault|keys|me|schema|bak|backup|old|enc|d)$/;
  const named = readdirSync(root)
    .flatMap((name) => /^\.env\.([\w-]+)(?:\.local)?$/.exec(name)?.[1] ?? [])
    .filter((mode) => !others.test(mode));
  return [...new Set(['development', 'production', ...named.sort()])];
}

/** Gives `undefined` for a project with no schema. Throws a `UsageError` if it cannot be loaded. */
export async function inspectEnv(
  project: Project,
  options: InspectOptions = {},
): Promise<EnvContext | undefined> {
  const environment = await openEnvironment(project, { mode: options.mode });
  if (!environment) return undefined;
  const declared = findDeclared(project, environment);
  const modes = (options.mode ? [options.mode] : findModes(project)).map((mode) =>
    withSecrets(projectLayers(project, { mode }), environment.schema),
  );
  const all = [
    ...modes.flatMap((layers) => layers.files),
    ...exampleNames
      .flatMap((name) => readEnvFile(join(project.root, name), project.root) ?? [])
      .map((file) => withSchemaNames(file, environment.schema)),
  ];
  const files = [...new Map(all.map((each) => [each.file, each])).values()];
  const places = new Map<string, Place>([
    ...declared.variables.map((each) => [each.name, each] as const),
    ...declared.variables.map((each) => [each.fileVariable ?? each.name, each] as const),
    ...declared.flags.map((each) => [each.variable, each] as const),
  ]);
  const framework = findFramework(project);
  const frameworks: EnvOrder[] = framework ? [framework] : ['next', 'vite'];
  return {
    project,
    environment,
    declared,
    modes,
    files,
    fileDiagnostics: once(() => [
      ...files.flatMap((file) => file.diagnostics),
      ...modes.flatMap((layers) => [...layers.diagnostics, ...findDifferences(layers, frameworks)]),
    ]),
    placeOf: (name) => places.get(name) ?? { file: declared.file, line: 1, column: 1 },
    buildDir: options.buildDir && resolve(project.root, options.buildDir),
  };
}
