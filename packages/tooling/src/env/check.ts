import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Diagnostic } from '@keyrail/core';
import {
  type EnvOrder,
  findDifferences,
  type Place,
  readEnvFile,
  withSecrets,
} from '@keyrail/env/internal';
import type { Project } from '../config/config.js';
import { type Declared, findDeclared } from './declared.js';
import { openEnvironment, projectLayers } from './environment.js';
import { expiredFlags } from './rules/expired.js';
import { leakedSecrets } from './rules/leaks.js';
import { publicSecrets } from './rules/public-secret.js';
import { type Rule, type RuleInput, severityInCheck } from './rules/rule.js';
import { turboGaps } from './rules/turbo.js';
import { invalidValues, unknownVariables } from './rules/values.js';
import { exampleNames, findFramework } from './settings.js';

export type { Declared, DeclaredFlag, DeclaredVariable } from './declared.js';
export { envRules } from './rules/rule.js';

const rules: Rule[] = [
  invalidValues,
  unknownVariables,
  publicSecrets,
  expiredFlags,
  turboGaps,
  leakedSecrets,
];

export interface CheckEnvOptions {
  /** Unless given: development, production, and each other mode that has a file. */
  mode?: string | undefined;
  /** A build to search for secrets, absolute or relative to the project's root. */
  buildDir?: string | undefined;
}

export interface EnvCheck {
  /** With their default severities. Never show the lines that they point at: those hold secrets. */
  diagnostics: Diagnostic[];
  /** `undefined` for a project with no schema, which has no diagnostics either. */
  declared: Declared | undefined;
}

function findModes({ root }: Project): string[] {
  const others = /^(local|example|sample|template|dist|vault|keys|me|schema|bak|backup|old|enc|d)$/;
  const named = readdirSync(root)
    .flatMap((name) => /^\.env\.([\w-]+)(?:\.local)?$/.exec(name)?.[1] ?? [])
    .filter((mode) => !others.test(mode));
  return [...new Set(['development', 'production', ...named.sort()])];
}

/** Runs the env rules. Throws a `UsageError` if the schema cannot be loaded. */
export async function checkEnv(project: Project, options: CheckEnvOptions = {}): Promise<EnvCheck> {
  const environment = await openEnvironment(project, { mode: options.mode });
  if (!environment) return { diagnostics: [], declared: undefined };
  const declared = findDeclared(project, environment);
  const modes = (options.mode ? [options.mode] : findModes(project)).map((mode) =>
    withSecrets(projectLayers(project, { mode }), environment.schema),
  );
  const all = [
    ...modes.flatMap((layers) => layers.files),
    ...exampleNames.flatMap((name) => readEnvFile(join(project.root, name), project.root) ?? []),
  ];
  const places = new Map<string, Place>([
    ...declared.variables.map((each) => [each.name, each] as const),
    ...declared.flags.map((each) => [each.variable, each] as const),
  ]);
  const input: RuleInput = {
    project,
    environment,
    modes,
    files: [...new Map(all.map((each) => [each.file, each])).values()],
    placeOf: (name) => places.get(name) ?? { file: declared.file, line: 1, column: 1 },
    buildDir: options.buildDir && resolve(project.root, options.buildDir),
  };
  const framework = findFramework(project);
  const frameworks: EnvOrder[] = framework ? [framework] : ['next', 'vite'];
  const found = [
    ...input.files.flatMap((file) => file.diagnostics),
    ...modes.flatMap((layers) => [...layers.diagnostics, ...findDifferences(layers, frameworks)]),
    ...rules.flatMap((rule) => rule(input)),
  ];
  // Most files belong to several modes.
  const unique = new Map(found.map((each) => [JSON.stringify(each), each]));
  const diagnostics = Array.from(unique.values(), (each) => ({
    ...each,
    severity: severityInCheck(each.code, each.severity),
  }));
  return { diagnostics, declared };
}
