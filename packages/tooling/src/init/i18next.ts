// An app that calls i18next gets types for those calls first, since that changes none of them.

import { join } from 'node:path';
import type { SyntaxOptions } from '@keyrail/i18n';
import { generatedHeader, listed } from '@keyrail/i18n/node';
import type { Catalog } from '../analysis/analyze.js';
import type { SourceFile } from '../analysis/scan.js';
import { hole } from '../analysis/syntax/term.js';
import type { Config } from '../config/config.js';
import { pathsFrom } from '../files/paths.js';
import { readIfPresent } from '../files/write.js';
import type { Package } from '../workspace/packages.js';
import type { Workspace } from '../workspace/workspace.js';

export interface I18nextOffer {
  /** For a new config. */
  config: Pick<NonNullable<Config['i18n']>, 'declareI18next' | 'i18next'>;
  found: string;
  /** What the app must do for the declarations, before and after the first `generate`. */
  before: string[];
  after: string[];
}

const declaresResources = /\binterface\s+CustomTypeOptions\b[\s\S]*\bresources\b/;

/** The files in which a package gives i18next the types of its catalog. */
function findTypeOptions(workspace: Workspace, owner: Package, sources: SourceFile[]): string[] {
  // Declaration files are not among the sources.
  const declarations = workspace.files
    .filter((file) => /\.d\.[cm]?ts$/.test(file) && workspace.packageOf(file) === owner)
    .map((file) => ({ file, text: `${readIfPresent(join(workspace.root, file)) ?? ''}` }));
  return [...declarations, ...sources]
    .filter(({ text }) => declaresResources.test(text) && !text.includes(generatedHeader))
    .map(({ file }) => pathsFrom(workspace.start.root, workspace.root)(file));
}

/** `undefined` for a package that does not call i18next, or has no TypeScript to check. */
export function offerDeclarations(
  workspace: Workspace,
  catalog: Catalog | undefined,
  sources: SourceFile[],
  output: string,
): I18nextOffer | undefined {
  if (!catalog?.support.i18nextUsers.includes(catalog.owner)) return undefined;
  if (!sources.some(({ file }) => /\.[cm]?tsx?$/.test(file))) return undefined;
  const { owner, setup, settings, usage } = catalog;
  const typed = findTypeOptions(workspace, owner, sources);
  const computesKeys = usage.resolutions.some(
    ({ use, spelling }) => use.form === 'call' && !use.hasDefault && spelling.text.includes(hole),
  );
  // Code that was never typed would have to change at each computed key.
  const isLoose = typed.length === 0 && computesKeys;
  const i18next: SyntaxOptions = {
    ...(setup.fallbackNamespaces.length > 0 && { fallbackNS: setup.fallbackNamespaces }),
    ...settings.options.i18next,
  };
  const declareI18next = isLoose ? 'loose' : true;
  const defaults = setup.defaultVariables.filter(
    (name) => !Object.hasOwn(i18next.interpolation?.defaultVariables ?? {}, name),
  );
  const needsSetting = owner.configFile && !owner.config.i18n?.declareI18next;
  return {
    config: { declareI18next, ...(Object.keys(i18next).length > 0 && { i18next }) },
    found: `It calls i18next. With i18n.declareI18next, those calls are typed as they are${isLoose ? ', and "loose" lets their computed keys pass' : ''}.`,
    before: [
      ...(needsSetting
        ? [`Set "declareI18next": ${JSON.stringify(declareI18next)} under i18n in the config.`]
        : []),
      ...(typed.length > 0
        ? [
            `Delete the CustomTypeOptions in ${listed(typed)}, which ${output}/i18next.d.ts replaces.`,
          ]
        : []),
      ...(defaults.length > 0
        ? [
            `Give ${defaults.join(', ')} in i18n.i18next.interpolation.defaultVariables too, so that a call may leave them out.`,
          ]
        : []),
    ],
    after: [
      `Run your compiler. It checks each key and parameter once tsconfig.json includes ${output}/i18next.d.ts.`,
    ],
  };
}
