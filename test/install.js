// node test/install.js: installs the package as users do, from a tarball and from git, and uses it
// in projects outside the checkout. It needs the npm registry, and takes git's HEAD.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compatTools } from './compat/tools.js';

const repo = join(import.meta.dirname, '..');
const { node24, typescript5 } = compatTools();
const work = fs.mkdtempSync(join(tmpdir(), 'keyrail-'));
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });

const manifest = JSON.parse(fs.readFileSync(join(repo, 'package.json'), 'utf8'));
const entries = Object.keys(manifest.exports).filter((name) => !name.endsWith('.json'));

const main = `import { createEnv, defineEnv, feature, field } from 'keyrail/env';
import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
const t = await createI18n(catalog).load('pl-PL', { scope: 'shop' });
const schema = defineEnv({ server: { cart: { size: field.integer() } }, flags: { beta: feature.toggle() } });
const { config, flag } = createEnv(schema, { source: { CART_SIZE: '5', FEATURE_BETA: 'on' } });
console.log(t('items', { count: config('cart.size') }), t($ => $.title), flag('beta'));
`;

const files = {
  'package.json': '{ "private": true, "type": "module" }',
  'locales/en/shop.json':
    '{ "title": "Shop", "items_one": "{{count}} item", "items_other": "{{count}} items" }',
  'locales/pl/shop.json':
    '{ "items_one": "produkt", "items_few": "produkty", "items_many": "{{count}} produktów" }',
  'main.js': main,
  'entries.js': entries.map((name) => `import 'keyrail${name.slice(1)}';\n`).join(''),
  'types.ts': `${main}// @ts-expect-error\nt('items');\n// @ts-expect-error\nflag('alpha');
${entries.map((name, at) => `export * as entry${at} from 'keyrail${name.slice(1)}';`).join('\n')}`,
};

function check(name, node, packages) {
  const dir = join(work, name);
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(dir, file)), { recursive: true });
    fs.writeFileSync(join(dir, file), text);
  }
  const extras = ['react@19', '@types/react@19', '@openfeature/server-sdk@1', '@types/node@20'];
  run(dir, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', ...packages, ...extras);
  const bin = join(dir, 'node_modules/.bin/keyrail');
  assert.equal(run(dir, bin, '--version').trim(), manifest.version);
  run(dir, node, bin, 'generate');
  assert.match(run(dir, node, bin, 'check'), /translation-missing/);
  assert.equal(run(dir, node, 'main.js'), '5 produktów Shop true\n');
  run(dir, node, 'entries.js');
  for (const typescript of [typescript5, join(repo, 'node_modules/typescript')])
    for (const [module, resolution] of [
      ['nodenext', 'nodenext'],
      ['esnext', 'bundler'],
    ]) {
      const options = `--strict --noEmit --target es2022 --module ${module} --moduleResolution ${resolution}`;
      run(dir, process.execPath, join(typescript, 'bin/tsc'), ...options.split(' '), 'types.ts');
    }
  console.log(`${name}: works`);
}

try {
  run(repo, 'npm', 'pack', '--pack-destination', work, '--loglevel=error');
  const tarball = join(work, `keyrail-${manifest.version}.tgz`);
  check('tarball', process.execPath, [tarball]);
  check('tarball-node24-i18next27', node24, [tarball, 'i18next@27']);
  check('git', process.execPath, [`git+${pathToFileURL(repo)}`]);
} finally {
  fs.rmSync(work, { recursive: true, force: true });
}
