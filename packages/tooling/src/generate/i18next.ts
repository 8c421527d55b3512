import {
  type CatalogModel,
  type DeclareOptions,
  declareI18next,
  sourceFiles,
} from '@keyrail/i18n/node';
import type { Project } from '../config/config.js';
import { dependenciesOf, installedVersion, readManifest } from '../workspace/manifest.js';

type Version = [major: number, minor: number];

/** From these on, the packages' own signatures can be kept from taking a wrong call. */
const oldest = { i18next: [25, 4], 'react-i18next': [15, 7] } satisfies Record<string, Version>;

/** The installed version, or else the lowest that package.json allows. */
function isOlder(root: string, name: string, [major, minor]: Version): boolean {
  const version = installedVersion(root, name) ?? dependenciesOf(readManifest(root)).get(name);
  const [, ownMajor, ownMinor = 0] = /^[\^~=v>\s]*(\d+)(?:\.(\d+))?/.exec(String(version)) ?? [];
  return Number(ownMajor) < major || (Number(ownMajor) === major && Number(ownMinor) < minor);
}

/** What an app with an old i18next or react-i18next must import to have its parameters checked. */
export function olderVersionNotes(root: string, output: string): string[] {
  const older = Object.entries(oldest).find(([name, since]) => isOlder(root, name, since));
  if (!older) return [];
  const [name, since] = older;
  const modules = Object.keys(oldest)
    .filter((each) => name === 'i18next' || each === name)
    .map((each) => `${output}/typed-${each}.js`);
  return [
    `Before ${name} ${since.join('.')}, its own types let wrong calls through. Upgrade it, or import from ${modules.join(' and ')}.`,
  ];
}

function declarable(root: string): DeclareOptions['declarable'] {
  if (isOlder(root, 'i18next', [23, 0])) return 'not';
  return isOlder(root, 'i18next', oldest.i18next) ? 'partly' : 'fully';
}

/** The files of `i18n.declareI18next`, and what keeps them from checking all that they could. */
export function i18nextOutput(
  { root, config }: Project,
  model: CatalogModel,
  modules: Pick<DeclareOptions, 'format' | 'module'>,
  output: string,
): { files: Map<string, string>; notes: string[] } {
  const setting = config.i18n?.declareI18next;
  if (!setting) return { files: new Map(), notes: [] };
  const { defaultNS } = model.syntax;
  const notes = olderVersionNotes(root, output);
  if (!sourceFiles(model).has(defaultNS)) {
    notes.push(
      `The default namespace "${defaultNS}" has no file, so each call must name a namespace. If the app has another default, set i18n.i18next.defaultNS.`,
    );
  }
  return {
    files: declareI18next(model, {
      ...modules,
      isLoose: setting === 'loose',
      declarable: declarable(root),
      isTranslatorAlias: installedVersion(root, 'i18next') === '24.2.0',
      hasReactFunctions: isOlder(root, 'react-i18next', oldest['react-i18next']),
    }),
    notes,
  };
}
