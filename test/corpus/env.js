// node test/corpus/env.js <corpus folder>: drafts a schema from each real .env.example. The draft
// must compile, accept the file, and hold none of its secrets.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'dotenv';
import { loadEnvFiles } from '../../dist/env-node.js';
import { planEnvInit } from '../../packages/tooling/dist/env/draft.js';

const repo = join(import.meta.dirname, '../..');
const [corpus] = process.argv.slice(2);
assert(corpus, 'Usage: node test/corpus/env.js <corpus folder>');

/** A URL with `<DATABASE NAME HERE>` in it is invalid, and the draft should say so. */
const isPlaceholder = (value) => /^\w+:\/\/.*<.*\s.*>/.test(value);
const isSecret = ([name, value]) =>
  /SECRET|PASSWORD|_KEY$/.test(name) || /:\/\/\S+:\S+@/.test(value);

function check(text, dir) {
  const node = (...args) =>
    spawnSync(process.execPath, args, { cwd: dir, encoding: 'utf8', env: {} });
  const keyrail = (...args) => node(join(repo, 'dist/cli.js'), ...args);
  const write = (file, content) => fs.writeFileSync(join(dir, file), content);
  const list = () => JSON.parse(keyrail('env', '--format', 'json').stdout);
  fs.mkdirSync(join(dir, 'node_modules'));
  fs.symlinkSync(repo, join(dir, 'node_modules/keyrail'), 'junction');
  write('package.json', '{ "type": "module" }');
  write('.env.example', text);
  write('.env', text);
  const given = parse(text);
  const entries = Object.entries(given);
  assert.deepEqual(loadEnvFiles({ dir, shell: {} }).values, given);

  const { files, schema } = planEnvInit({ root: dir, config: {} });
  const draft = files.get(schema);
  write(schema, draft);
  const tsc = join(repo, 'node_modules/typescript/bin/tsc');
  const compiled = node(tsc, '--strict', '--noEmit', '--module', 'nodenext', schema);
  assert.equal(compiled.status, 0, compiled.stdout + compiled.stderr);

  const { variables, issues } = list();
  const rows = new Map(variables.map((row) => [row.name, row]));
  const placeholders = entries.filter(([, value]) => isPlaceholder(value)).map(([name]) => name);
  assert.deepEqual(
    issues.map(({ name }) => name),
    placeholders,
  );
  for (const [name] of entries) {
    const kind = /^(NEXT_PUBLIC|VITE)_/.test(name)
      ? 'public'
      : /^FEATURE_/.test(name)
        ? 'flag'
        : 'server';
    assert.equal(rows.get(name)?.kind, kind, name);
  }
  // The word itself stands in `secret: true`.
  const strings = draft.match(/'(\\.|[^'\\\n])*'/g).join('\n');
  for (const [name, value] of entries.filter(isSecret)) {
    if (!value || rows.get(name).kind === 'flag') continue;
    assert.equal(rows.get(name).value, '[secret]', name);
    assert(!strings.includes(value), `The draft holds the value of ${name}.`);
  }

  // An example written from the draft lacks only the secrets.
  assert.equal(keyrail('env', '--example').status, 0);
  assert.equal(keyrail('env', '--check').status, 0);
  fs.copyFileSync(join(dir, '.env.example'), join(dir, '.env'));
  for (const { name, code } of list().issues) {
    assert(code === 'missing' && rows.get(name).value === '[secret]', `${name} is ${code}.`);
  }
  return `${variables.length} variables, ${placeholders.length} refused as placeholders`;
}

const names = fs.readdirSync(join(corpus, 'env')).sort();
assert(names.length > 0, `There are no files in ${join(corpus, 'env')}.`);
for (const name of names) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'keyrail-')));
  try {
    console.log(`${name}: ${check(fs.readFileSync(join(corpus, 'env', name), 'utf8'), dir)}`);
  } catch (error) {
    console.error(`${name}: ${error.message}`);
    process.exitCode = 1;
  } finally {
    fs.rmSync(dir, { recursive: true, force: true });
  }
}
