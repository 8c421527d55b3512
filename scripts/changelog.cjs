// Changesets versions only workspaces. It loads this module for `changeset version` alone, so this
// is where the root package, which users install, is brought along.
const fs = require('node:fs');
const { join } = require('node:path');

const root = join(__dirname, '..');
const read = (file) => fs.readFileSync(join(root, file), 'utf8');
const readJson = (file) => JSON.parse(read(file));
const writeJson = (file, value) =>
  fs.writeFileSync(join(root, file), `${JSON.stringify(value, null, 2)}\n`);

/** Each changeset's text once, though it may name several packages. */
const summaries = new Map();
const lineOf = ({ summary }) => `- ${summary.trim().replaceAll('\n', '\n  ')}`;

function bringRootAlong() {
  const { version } = readJson('packages/core/package.json');
  const manifest = readJson('package.json');
  if (manifest.version === version) return;
  writeJson('package.json', { ...manifest, version });

  const lock = { ...readJson('package-lock.json'), version };
  for (const [path, entry] of Object.entries(lock.packages)) {
    if (path.includes('node_modules')) continue;
    const own = readJson(join(path, 'package.json'));
    Object.assign(entry, { version: own.version, dependencies: own.dependencies });
  }
  writeJson('package-lock.json', lock);

  const title = '# keyrail\n';
  const before = fs.existsSync(join(root, 'CHANGELOG.md')) ? read('CHANGELOG.md') : title;
  const entry = `\n## ${version}\n\n${[...summaries.values()].join('\n')}\n`;
  fs.writeFileSync(join(root, 'CHANGELOG.md'), title + entry + before.slice(title.length));
}

process.once('exit', bringRootAlong);

module.exports = {
  getReleaseLine: async (changeset) =>
    summaries.set(changeset.id, lineOf(changeset)).get(changeset.id),
  getDependencyReleaseLine: async () => '',
};
