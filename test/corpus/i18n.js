// node test/corpus/i18n.js <corpus folder>: generates each real catalog, compiles a call to every
// key, and compares every message in every locale with plain i18next. The parameters are worked out
// here from the JSON, with none of Keyrail's code.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createInstance } from 'i18next';
import { createI18n } from '../../dist/i18n.js';

const repo = join(import.meta.dirname, '../..');
const [corpus] = process.argv.slice(2);
assert(corpus, 'Usage: node test/corpus/i18n.js <corpus folder>');

const counts = [0, 1, 2, 3, 5, 11, 21, 101, 1.5];
const plural = /_(zero|one|two|few|many|other)$/;

const flatten = (node, path = '') =>
  Object.entries(node).flatMap(([name, value]) =>
    value && typeof value === 'object' ? flatten(value, `${path}${name}.`) : [[path + name, value]],
  );

function readResources(dir) {
  const resources = {};
  for (const file of fs.readdirSync(join(dir, 'locales'), { recursive: true })) {
    if (!file.endsWith('.json')) continue;
    const [locale, ...rest] = file.slice(0, -'.json'.length).split(/[\\/]/);
    const [code] = Intl.getCanonicalLocales(locale);
    resources[code] ??= {};
    const text = fs.readFileSync(join(dir, 'locales', file), 'utf8');
    resources[code][rest.join('/') || 'translation'] = JSON.parse(text);
  }
  return resources;
}

/** Each key of the source, with parameters for all its forms. */
function callsFor(resources, { files, source, i18next = {} }, declared) {
  const pattern = i18next.interpolation ? /__(.+?)(?:HTML)?__/g : /\{\{-?(.+?)(?:,(.*?))?\}\}/g;
  const calls = new Map();
  for (const [ns, tree] of Object.entries(resources[source])) {
    const keyOf = (path) => (files.includes('{namespace}') ? `${ns}.${path}` : path);
    for (const [form, text] of flatten(tree)) {
      const base = form.replace(plural, '');
      const path = declared.has(keyOf(form)) ? form : base;
      const call = calls.get(keyOf(path)) ?? { ns, path, params: {} };
      calls.set(keyOf(path), call);
      if (path !== form) call.params.count = 1;
      for (const [, written, format] of String(text || path).matchAll(pattern)) {
        const levels = written.trim().split('.');
        const name = levels.pop();
        let group = call.params;
        for (const level of levels) group = group[level] ??= {};
        group[name] = format || name === 'count' ? 1234.5 : `<${name}>`;
      }
    }
  }
  return calls;
}

function compile(dir, calls) {
  const lines = Array.from(calls, ([key, { params }]) => {
    const rest = Object.keys(params).length > 0 ? `, ${JSON.stringify(params)}` : '';
    return `t(${JSON.stringify(key)}${rest});`;
  });
  const opening = `import { createI18n } from 'keyrail/i18n';
import { catalog } from './generated/catalog.js';
const t = await createI18n(catalog).load('en');`;
  fs.writeFileSync(join(dir, 'calls.ts'), [opening, ...lines].join('\n'));
  const tsc = join(repo, 'node_modules/typescript/bin/tsc');
  run(dir, tsc, '--strict', '--noEmit', '--module', 'nodenext', 'calls.ts');
}

function run(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  assert.equal(status, 0, (stdout + stderr).slice(0, 4000));
}

async function compare(dir, resources, config, calls) {
  const { catalog } = await import(pathToFileURL(join(dir, 'generated/catalog.js')));
  assert.deepEqual([...catalog.locales].sort(), Object.keys(resources).sort());
  const i18n = createI18n(catalog);
  let equal = 0;
  const faults = [];
  for (const lng of catalog.locales) {
    const t = await i18n.load(lng);
    const peer = createInstance();
    await peer.init({
      ...config.i18next,
      interpolation: { ...config.i18next?.interpolation, escapeValue: false },
      resources,
      lng,
      fallbackLng: config.source,
      returnEmptyString: false,
    });
    for (const [key, call] of calls) {
      for (const count of 'count' in call.params ? counts : [undefined]) {
        const params = count === undefined ? call.params : { ...call.params, count };
        const ours = t(key, params);
        const theirs = peer.t(call.path, { ...params, ns: call.ns });
        if (ours === theirs) equal++;
        else faults.push({ lng, key, count, ours, theirs });
      }
    }
  }
  assert.deepEqual(faults.slice(0, 10), [], `${faults.length} texts differ from i18next's.`);
  return equal;
}

async function check(name, dir) {
  fs.cpSync(join(corpus, 'locales', name), dir, { recursive: true });
  for (const entry of ['', ...fs.readdirSync(dir, { recursive: true })])
    fs.chmodSync(join(dir, entry), 0o755);
  fs.mkdirSync(join(dir, 'node_modules'));
  fs.symlinkSync(repo, join(dir, 'node_modules/keyrail'), 'junction');
  // The generator asks the app's i18next, which must be the one that it is compared with.
  const i18next = fileURLToPath(new URL('.', import.meta.resolve('i18next/package.json')));
  fs.symlinkSync(i18next, join(dir, 'node_modules/i18next'), 'junction');
  fs.writeFileSync(join(dir, 'package.json'), '{ "type": "module" }');
  run(dir, join(repo, 'dist/cli.js'), 'generate');

  const config = JSON.parse(fs.readFileSync(join(dir, 'keyrail.config.json'), 'utf8')).i18n;
  const types = fs.readFileSync(join(dir, 'generated/catalog.d.ts'), 'utf8');
  const declared = new Set(
    Array.from(types.matchAll(/^\t(".*"): (?:Plain|Message_\w+);$/gm), ([, key]) =>
      JSON.parse(key),
    ),
  );
  const resources = readResources(dir);
  const calls = callsFor(resources, config, declared);
  compile(dir, calls);
  const equal = await compare(dir, resources, config, calls);
  console.log(`${name}: ${calls.size} keys compile, and ${equal} texts equal i18next's.`);
}

console.log(`Comparing with ${relative(repo, fileURLToPath(import.meta.resolve('i18next')))}`);
const names = fs.readdirSync(join(corpus, 'locales'));
let failed = 0;
for (const name of names) {
  const dir = fs.mkdtempSync(join(tmpdir(), 'keyrail-'));
  try {
    await check(name, dir);
  } catch (error) {
    failed++;
    console.error(`${name}:`, error.actual?.length ? error.actual : '', error.message);
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
console.log(`i18n: ${names.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || names.length === 0 ? 1 : 0;
