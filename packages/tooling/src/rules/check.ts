import type { Finding } from '@keyrail/core/internal';
import { byCodeUnit, createLocator } from '@keyrail/core/internal';
import { counted } from '@keyrail/i18n/node';
import { type Analysis, analyze } from '../analysis/analyze.js';
import { disables, findDirectives } from '../analysis/directives.js';
import { memoize } from '../collections.js';
import type { InspectOptions } from '../env/inspect.js';
import { hasSecretShape } from '../env/secrets.js';
import { findSchemaFile } from '../env/settings.js';
import { UsageError } from '../errors.js';
import { inWorkspace } from '../workspace/catalogs.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import type { PackageContext } from './context.js';
import { divideWork, type Schemas } from './divide.js';
import { assertKnownRules, runRules } from './registry.js';
import { proseCheckerOf } from './source/text-untranslated.js';

export interface CheckOptions {
  /** `false` leaves the environment out. */
  env: InspectOptions | false;
  step(text: string): void;
}

export interface CheckResult {
  /** Sorted, with paths from the workspace's root. */
  findings: Finding[];
  /** The package under whose config each finding was made. */
  packageOf(finding: Finding): Package;
  analysis: Analysis;
  /** What was checked, such as `7 locales`. */
  checked: string[];
  /** A sentence for each thing that could not be checked. */
  skipped: string[];
  /** The text of a file, unless a secret could be in it. */
  textOf(file: string): string | undefined;
}

function createSchemas(options: CheckOptions['env']): Schemas {
  const has = memoize(
    (home: Package) => options !== false && !home.configError && findSchemaFile(home) !== undefined,
  );
  // Loading a schema takes a compiler, which a project without one should not wait for.
  const load = memoize(async (home: Package) =>
    options && has(home)
      ? (await import('../env/inspect.js')).inspectEnv(home, options)
      : undefined,
  );
  return { has, load };
}

function assertHasWork(
  { workspace, unopened, scan }: Analysis,
  contexts: PackageContext[],
  env: CheckOptions['env'],
): void {
  if (env !== false && env.buildDir && !contexts.some((each) => each.env))
    throw new UsageError('--build needs an env schema, which says what the secrets are.');
  // What a config names must be there. What was only found may be something else.
  const named = unopened.find(({ location }) => location.owner.config.i18n?.files !== undefined);
  const hasCatalog = contexts.some(({ catalogs, calls }) => catalogs.length + calls.length > 0);
  const hasSchema = contexts.some(({ env, schemaReads }) => env || schemaReads.length > 0);
  // An app that has only begun to translate wants to know where its text is.
  const hasWork =
    hasCatalog ||
    hasSchema ||
    [...scan.files.values()].some((each) => proseCheckerOf(workspace, each));
  const failed = named ?? (hasWork ? undefined : unopened[0]);
  if (failed) throw failed.error;
  if (hasWork) return;
  const place = workspace.selected.length === 1 ? workspace.selected[0] : workspace.start;
  throw new UsageError(
    `Found no locale files${env ? ' and no env schema' : ''} in ${place?.root}. Set i18n.files${env ? ' or env.schema' : ''} in keyrail.config.json, or run \`keyrail init\`.`,
  );
}

/** Tells whether a `keyrail-disable` comment silences a finding. */
function createSilencer(
  textOf: (file: string) => string | undefined,
): (finding: Finding) => boolean {
  const commentsIn = memoize((file: string) => {
    const text = textOf(file) ?? '';
    const comments = findDirectives(text);
    const locate = comments.length > 0 ? createLocator(text) : undefined;
    return comments.map((each) => ({ ...each, line: locate?.(each.start).line }));
  });
  // A summary of many keys only points at the first of them.
  return ({ file, line, code, keys }) =>
    !keys && commentsIn(file).some((each) => each.line === line && disables(each, code));
}

/** An order that no machine changes. */
const byPlace = (a: Finding, b: Finding): number =>
  byCodeUnit(a.file, b.file) ||
  a.line - b.line ||
  a.column - b.column ||
  byCodeUnit(a.code, b.code) ||
  byCodeUnit(a.message, b.message);

function describeChecked({ scan }: Analysis, contexts: PackageContext[]): string[] {
  const catalogs = new Set(
    contexts.flatMap(({ catalogs, calls }) => [
      ...catalogs,
      ...calls.map(({ catalog }) => catalog),
    ]),
  );
  const locales = new Set([...catalogs].flatMap(({ model }) => [...model.locales.keys()]));
  const schemas = contexts.flatMap(({ env }) => env?.declared ?? []);
  const variables = schemas.reduce(
    (sum, each) => sum + each.variables.length + each.flags.length,
    0,
  );
  return [
    ...(catalogs.size > 1 ? [counted(catalogs.size, 'catalog')] : []),
    ...(catalogs.size > 0 ? [counted(locales.size, 'locale')] : []),
    ...(schemas.length > 0 ? [counted(variables, 'variable')] : []),
    counted(scan.files.size, 'source file'),
  ];
}

export async function checkWorkspace(
  workspace: Workspace,
  { env, step }: CheckOptions,
): Promise<CheckResult> {
  for (const home of workspace.selected) assertKnownRules(home);
  const analysis = analyze(workspace, step, {
    findsProse: (source) => proseCheckerOf(workspace, source) !== undefined,
  });
  const { scan } = analysis;
  step('Checking');
  const contexts = await divideWork(analysis, createSchemas(env));
  assertHasWork(analysis, contexts, env);

  // One literal may be reached twice, and one .env file belongs to several modes.
  const unique = new Map<string, [Finding, Package]>();
  for (const context of contexts)
    for (const finding of runRules(context))
      unique.set(JSON.stringify({ ...finding, keys: undefined }), [finding, context.home]);
  const homes = new Map(unique.values());

  const shownTexts = new Map<string, string>();
  for (const { model, pathOf } of analysis.catalogs)
    for (const files of model.locales.values())
      for (const { file, text } of files.values()) shownTexts.set(pathOf(file), text);
  const secretTexts = new Map(
    contexts.flatMap(({ home, env }) =>
      (env?.files ?? []).map(({ file, text }): [string, string] => [inWorkspace(home, file), text]),
    ),
  );
  const isSilenced = createSilencer(
    (file) => scan.files.get(file)?.text ?? shownTexts.get(file) ?? secretTexts.get(file),
  );

  // A default beside `process.env.NAME`, or in a schema, may be a secret.
  const closed = new Set([
    ...contexts.flatMap(({ home, env }) => (env ? inWorkspace(home, env.declared.file) : [])),
    ...[...homes.keys()].filter(({ code }) => /^(env|flag)-/.test(code)).map(({ file }) => file),
  ]);
  return {
    findings: [...homes.keys()].filter((finding) => !isSilenced(finding)).sort(byPlace),
    packageOf: (finding) => homes.get(finding) ?? workspace.start,
    analysis,
    checked: describeChecked(analysis, contexts),
    skipped: contexts[0]?.turbo.notes ?? [],
    textOf(file) {
      const source = scan.files.get(file);
      if (closed.has(file) || [...(source?.strings.keys() ?? [])].some(hasSecretShape))
        return undefined;
      return source?.text ?? shownTexts.get(file);
    },
  };
}
