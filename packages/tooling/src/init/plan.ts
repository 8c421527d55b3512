import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type CatalogOptions, canonicalLocale } from '@keyrail/i18n/node';
import { type Analysis, analyze } from '../analysis/analyze.js';
import type { Config } from '../config/config.js';
import { configName } from '../config/load.js';
import { type DraftLanguage, planEnvInit } from '../env/draft.js';
import { UsageError } from '../errors.js';
import { pathsFrom } from '../files/paths.js';
import type { Manifest } from '../workspace/manifest.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import { type I18nextOffer, offerDeclarations } from './i18next.js';
import {
  detectFramework,
  detectModuleStyle,
  draftModules,
  type Framework,
  type ModuleStyle,
} from './modules.js';

export interface InitPlan {
  /** Text by path. None of them exists yet. */
  files: Map<string, string>;
  found: string[];
  steps: string[];
}

const json = (data: unknown): string => `${JSON.stringify(data, null, 2)}\n`;

const pluginSteps: Partial<Record<Framework, string>> = {
  Next: "In next.config, import { withKeyrail } from 'keyrail/next' and export withKeyrail(nextConfig).",
  Vite: "In vite.config, import { keyrail } from 'keyrail/vite' and add keyrail() to the plugins.",
};

/** Inside `src`, where compilers and bundlers expect modules, and apart from other tools' output. */
function chooseOutput(root: string): string {
  const folder = existsSync(join(root, 'src')) ? 'src/generated' : 'generated';
  const isOurs = ['generated', folder].find((each) => existsSync(join(root, each, 'keys')));
  return isOurs ?? (existsSync(join(root, folder)) ? `${folder}/keyrail` : folder);
}

/** In a workspace, Keyrail is often installed above the package. */
function configSchemaPath(root: string): string {
  const file = 'node_modules/keyrail/dist/schema.json';
  for (let dir = root, up = ''; dir !== dirname(dir); dir = dirname(dir), up += '../') {
    if (existsSync(join(dir, file))) return `${up || './'}${file}`;
  }
  return `./${file}`;
}

function draftLanguage({ extension, isCommonJs }: ModuleStyle): DraftLanguage {
  if (extension === 'ts') return 'typescript';
  return isCommonJs ? 'commonjs' : 'esm';
}

function starterCatalog(source = 'en'): { options: CatalogOptions; file: string } {
  const locale = canonicalLocale(source);
  if (!locale) throw new UsageError(`"${source}" is not a language tag such as en or pt-BR.`);
  return {
    options: { files: 'locales/{locale}/{namespace}.json', source: locale },
    file: `locales/${locale}/common.json`,
  };
}

/** What package.json must say before the generated modules compile. */
function manifestSteps(manifest: Manifest, framework: Framework): string[] {
  if (framework !== 'Vite') return [];
  const [before = ''] = String(manifest.scripts?.['build'] ?? '').split(/\bvite build\b/);
  return /\b(tsc|tsgo)\b/.test(before) && !before.includes('keyrail generate')
    ? [
        'Put `keyrail generate &&` at the start of the build script, since tsc runs before the plugin has written the types.',
      ]
    : [];
}

function i18nSteps(
  hasInstance: boolean,
  framework: Framework,
  output: string,
  modules: string[],
  offer: I18nextOffer | undefined,
): string[] {
  const [main] = modules;
  const plugin = pluginSteps[framework];
  return [
    ...(offer?.before ?? []),
    `Run \`keyrail generate\`, and add ${output} to .gitignore.`,
    ...(offer?.after ?? []),
    plugin
      ? `${plugin} It keeps the types up to date.`
      : 'Put `keyrail generate` before your build, and use --watch while you work.',
    ...(main && offer
      ? [
          `Keyrail's own translator in ${main} is optional. Delete it if you keep to i18next's calls.`,
        ]
      : []),
    ...(main && framework === 'Next'
      ? [`Say how to find a request's locale in ${modules.at(-1)}.`]
      : []),
    ...(main && hasInstance
      ? [
          `To keep your i18next instance and its plugins, write createI18n(catalog, { instance }) in ${main}.`,
        ]
      : []),
  ];
}

/** The catalogs that a package without one should use or set up, in place of starting another. */
function otherCatalogs(
  { catalogs, catalogsUsedBy, workspace }: Analysis,
  home: Package,
): { found: string; step?: string }[] {
  const inside = catalogs.filter(({ owner }) => owner !== home);
  const folderOf = (owner: Package): string => pathsFrom(workspace.start.root, owner.root)('.');
  return [...new Set([...inside, ...catalogsUsedBy(home)])].map(({ owner, location }) => ({
    found: `${folderOf(owner)} has a catalog already: ${location.patterns.join(' and ')}.`,
    ...(!owner.configFile &&
      location.isMain && { step: `To type its keys, run \`keyrail init\` in ${folderOf(owner)}.` }),
  }));
}

/** `project` is the package to set up, and `given` what the command's options say of its catalog. */
export function planInit(
  workspace: Workspace,
  project: Package,
  given: Partial<CatalogOptions>,
): InitPlan {
  const { root, configFile, manifest } = project;
  if (configFile && Object.keys(given).length > 0)
    throw new UsageError(
      `There is a config already. Set i18n.files and i18n.source in ${configFile}.`,
    );
  project.config = { ...project.config, i18n: { ...project.config.i18n, ...given } };
  const analysis = analyze(workspace);
  const { scan } = analysis;
  const catalog = analysis.catalogs.find(({ owner }) => owner === project);
  const settings = catalog?.settings;
  const [unopened] = analysis.unopened;
  if (!settings && unopened && analysis.catalogs.length === 0) throw unopened.error;
  const others = settings ? [] : otherCatalogs(analysis, project);
  const sources = [...scan.files.values()].filter(({ packages }) => packages.includes(project));
  const hasInstance = scan.uses.setups.some(({ file }) => workspace.packageOf(file) === project);
  const framework = detectFramework(manifest);
  const env = planEnvInit(project, draftLanguage(detectModuleStyle(root, manifest, sources)));
  const files = new Map<string, string>();
  const found = [
    settings?.found ?? (settings || others.length > 0 ? '' : 'Found no locale files.'),
    ...others.map((each) => each.found),
    project.memberGlobs.length > 0
      ? 'This is the root of a workspace.'
      : `This is a ${framework} app.`,
  ].filter(Boolean);

  let options = settings?.options;
  if (!options && !configFile && others.length === 0 && (!env.schema || given.source)) {
    const starter = starterCatalog(given.source);
    options = starter.options;
    files.set(starter.file, json({ greeting: 'Hello, {{name}}!' }));
    found.push('If you have locale files elsewhere, name them with --files or in the config.');
  }
  const output = configFile && settings ? settings.output : chooseOutput(root);
  const offer = offerDeclarations(workspace, catalog, sources, output);
  if (offer) found.push(offer.found);
  if (configFile) found.push('The config stays as it is.');
  else if (options || env.schema) {
    const draft: Config = {
      ...(options && {
        i18n: {
          files: options.files,
          source: options.source,
          output,
          // Detection rests on a library that the app may be about to drop.
          ...(options.syntax === 'icu' && { syntax: options.syntax }),
          ...(options.i18next && { i18next: options.i18next }),
          ...offer?.config,
        },
      }),
      ...(env.schema && { env: { schema: env.schema } }),
    };
    files.set(configName, json({ $schema: configSchemaPath(root), ...draft }));
  }
  const modules = options
    ? draftModules(root, manifest, sources, output)
    : new Map<string, string>();
  const plugin = pluginSteps[framework];
  return {
    files: new Map([...files, ...modules, ...env.files]),
    found,
    steps: [
      ...(options
        ? [
            ...i18nSteps(hasInstance, framework, output, [...modules.keys()], offer),
            ...manifestSteps(manifest, framework),
          ]
        : plugin
          ? [plugin]
          : []),
      ...others.flatMap(({ step }) => step ?? []),
      ...env.steps,
      'Run `keyrail check`, here and in CI. `--update-baseline` accepts what it finds today.',
    ],
  };
}
