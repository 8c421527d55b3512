import { posix } from 'node:path';
import type { Files } from '../../../../../test/support/project.js';
import { Catalog, type Key } from './catalog.js';
import { buildFeature } from './feature.js';
import { Random } from './random.js';
import type { Recipe } from './recipe.js';
import { i18nextVersion } from './run-program.js';
import { setupFiles } from './setup-module.js';

export interface GeneratedProject {
  files: Files;
  /** The module that starts each app. */
  entries: string[];
  /** What the apps are given on the command line. */
  inputs: Record<string, unknown>;
  /** The folder that commands run in. */
  cwd: string;
  /** The arguments of each rename to try. */
  renames: string[][];
}

/** The name of keys that nothing uses. */
export const deadKey = 'retiredBanner';

const library = 'packages/ui/';
const shared = 'packages/i18n/';
const appFolders = {
  none: [''],
  subfolder: ['web/'],
  'shared catalog': ['apps/web/'],
  dependency: ['apps/web/'],
  'two catalogs': ['apps/web/', 'apps/admin/'],
};

const packageName = (folder: string) => `@acme/${posix.basename(folder) || 'app'}`;

function manifest(folder: string, uses: string[] = []) {
  const dependencies = {
    i18next: i18nextVersion,
    'react-i18next': '^17.0.0',
    ...Object.fromEntries(uses.map((each) => [packageName(each), '*'])),
  };
  const main = folder === shared ? 'src/i18n.js' : undefined;
  return { [`${folder}package.json`]: { name: packageName(folder), main, dependencies } };
}

/** What a module of the package in `owner` imports to reach a file. */
function sourceOf(owner: string, file: string) {
  const other = [library, shared].find((folder) => folder !== owner && file.startsWith(folder));
  return other ? `${packageName(other)}/${file.slice(other.length)}` : `/${file}`;
}

function mainModule(app: string, catalog: Catalog, modules: string[]) {
  const from = (file: string) =>
    file.startsWith(app) ? `./${posix.relative(`${app}src`, file)}` : sourceOf(app, file);
  return [
    `import { i18n } from '${from(`${catalog.owner}src/i18n.js`)}';`,
    ...modules.map((file, index) => `import { show as show${index} } from '${from(file)}';`),
    `for (const lng of ${JSON.stringify(catalog.locales)}) {`,
    '  i18n.changeLanguage(lng);',
    ...modules.map((_, index) => `  for (const text of show${index}()) console.log(lng, text);`),
    '}',
    '',
  ].join('\n');
}

function chooseRename(random: Random, catalog: Catalog, key: Key) {
  const kind = random.pick(['leaf', 'leaf', 'other group', 'other namespace', 'group']);
  const from = kind === 'group' ? { ...key, path: key.path.slice(0, -1) } : key;
  const to = {
    namespace: kind === 'other namespace' ? random.pick(catalog.namespaces) : from.namespace,
    path: kind === 'other group' ? ['moved', 'renamed'] : from.path.with(-1, 'renamed'),
  };
  const only = catalog.setup.workspace === 'two catalogs' && catalog.setup.runFrom === 'root';
  const args = [catalog.fullKey(from), catalog.fullKey(to)];
  return only ? [...args, '--package', packageName(catalog.owner)] : args;
}

export function buildProject(recipe: Recipe): GeneratedProject {
  const { workspace, runFrom } = recipe.setup;
  const apps: string[] = appFolders[workspace];
  const hasLibrary = workspace === 'dependency' || workspace === 'two catalogs';
  const isShared = workspace === 'shared catalog';
  const setup = hasLibrary ? { ...recipe.setup, instance: 'global' } : recipe.setup;
  const files: Files = { 'package.json': { name: 'root', private: true } };
  if (hasLibrary || isShared) {
    files['package.json'] = { name: 'root', workspaces: ['apps/*', 'packages/*'] };
    Object.assign(files, manifest(isShared ? shared : library));
  }
  const inputs = {};
  const renames: string[][] = [];

  for (const [appIndex, app] of apps.entries()) {
    const catalog = new Catalog(setup, isShared ? shared : app);
    const modules: string[] = [];
    for (const feature of recipe.features) {
      const random = new Random(feature.seed + 1);
      const readsFile = feature.message.includes('from the file');
      const owner = hasLibrary && random.chance(40) && !readsFile ? library : app;
      const ownInstance = isShared ? packageName(shared) : `/${app}src/i18n.js`;
      const isGlobal = owner === library || (random.chance(50) && setup.instance === 'global');
      const built = buildFeature(feature, {
        catalog,
        owner,
        inputs,
        instance: isGlobal ? 'i18next' : ownInstance,
        sourceOf: (file) => sourceOf(owner, file),
      });
      if (appIndex === 0) renames.push(chooseRename(random, catalog, random.pick(built.keys)));
      // Two apps have equal keys, but each shows only some of them.
      const shownIn =
        apps.length > 1 && owner === app ? random.pick([[0], [1], [0, 1]]) : [appIndex];
      if (!shownIn.includes(appIndex)) continue;
      Object.assign(files, built.files);
      modules.push(built.file);
    }
    for (const namespace of catalog.namespaces)
      for (const locale of catalog.locales)
        catalog.set(locale, { namespace, path: ['legacy', deadKey] }, catalog.text(locale));
    const uses = [...(hasLibrary ? [library] : []), ...(isShared ? [shared] : [])];
    Object.assign(files, catalog.files(), setupFiles(catalog), manifest(app, uses));
    files[`${app}src/main.js`] = mainModule(app, catalog, modules);
  }
  const cwd = { root: '', app: apps[0], catalog: isShared ? shared : apps[0] }[runFrom] ?? '';
  return { files, inputs, cwd, renames, entries: apps.map((app) => `${app}src/main.js`) };
}
