// node test/corpus/check.js <corpus folder>: the faults that the real catalogs are known to have must
// be found, and each edit must give their texts back.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const [corpus] = process.argv.slice(2);
assert(corpus, 'Usage: node test/corpus/check.js <corpus folder>');
const cli = join(import.meta.dirname, '../../dist/cli.js');

/** The rows of the corpus's own table of faults: catalog, locale, key and code. */
const faults = Array.from(
  fs
    .readFileSync(join(corpus, 'README.md'), 'utf8')
    .matchAll(/^\| ([\w-]+) \| ([\w-]+) \| `(.+?)` \| `([a-z-]+)`/gm),
  (row) => row.slice(1),
);
assert(faults.length >= 8, "The corpus's README lists its faults.");

/** Every error was read and found true (model-labelled), so one more is likely a false one. */
const errorCounts = { affine: 8, frigate: 6, headlamp: 3, 'node-red': 2 };

const flatten = (node, prefix) =>
  typeof node === 'object' && node
    ? Object.entries(node).flatMap(([name, value]) => flatten(value, `${prefix}.${name}`))
    : [[prefix, node]];

function open(name) {
  const dir = fs.mkdtempSync(join(tmpdir(), 'keyrail-'));
  process.on('exit', () => fs.rmSync(dir, { recursive: true, force: true }));
  const from = join(corpus, 'locales', name);
  const filesIn = (folder) =>
    fs
      .readdirSync(folder, { recursive: true })
      .filter((file) => file.endsWith('.json'))
      .sort();
  // Written anew, since a copy would be as read-only as the corpus.
  for (const file of filesIn(from)) {
    fs.mkdirSync(join(dir, file, '..'), { recursive: true });
    fs.writeFileSync(join(dir, file), fs.readFileSync(join(from, file)));
  }
  const keyrail = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
      cwd: dir,
      encoding: 'utf8',
      maxBuffer: 1 << 28,
    });
    assert(
      status === 0 || (status === 1 && args[0] === 'check'),
      `${name}: ${args.join(' ')}: ${stderr}`,
    );
    return stdout;
  };
  const bytes = () =>
    new Map(filesIn(dir).map((file) => [file, fs.readFileSync(join(dir, file), 'latin1')]));
  const texts = () =>
    new Map(
      filesIn(dir).flatMap((file) =>
        flatten(JSON.parse(fs.readFileSync(join(dir, file), 'utf8')), file),
      ),
    );
  return {
    keyrail,
    bytes,
    texts,
    check: () => JSON.parse(keyrail('check', '--format', 'json')).diagnostics,
  };
}

const keysOf = (findings, code) =>
  findings.filter((each) => each.code === code).flatMap(({ keys }) => keys);
const errorsOf = (findings) => findings.filter(({ severity }) => severity === 'error');

for (const [name, errorCount] of Object.entries(errorCounts)) {
  const { keyrail, bytes, texts, check } = open(name);
  const findings = check();
  const listed = faults.filter(([catalog]) => catalog === name);
  for (const [, locale, key, code] of listed) {
    assert(
      findings.some((each) => each.locale === locale && each.key === key && each.code === code),
      `${name}: ${code} in ${locale} ${key} was not found.`,
    );
  }
  assert.equal(errorsOf(findings).length, errorCount, `${name}: the number of errors`);

  const [before, beforeTexts] = [bytes(), texts()];
  const [, , key] = listed[0];
  const group = key.slice(0, key.lastIndexOf('.'));
  const names = /\s/.test(key) ? [key] : [key, `${group}.*`];
  for (const each of names) {
    const other = each.replace(/(\.\*)?$/, 'Renamed$1');
    keyrail('rename', each, other);
    assert.notDeepEqual(bytes(), before);
    keyrail('rename', other, each);
    assert.deepEqual(bytes(), before, `${name}: ${each} in place and back`);
  }
  for (const each of names) {
    const other = each.endsWith('*') ? 'elsewhere.deep.group.*' : 'elsewhere.deep.key';
    keyrail('rename', each, other);
    keyrail('rename', other, each);
    assert.deepEqual(texts(), beforeTexts, `${name}: ${each} away and back`);
  }

  keyrail('prune', '--write');
  const pruned = texts();
  const obsolete = keysOf(findings, 'translation-obsolete');
  assert.equal(
    beforeTexts.size - pruned.size,
    obsolete.length,
    `${name}: prune removes the obsolete texts`,
  );
  keyrail('sync');
  keyrail('pseudo');
  const [filled, after] = [texts(), check()];
  for (const [path, text] of pruned) assert.equal(filled.get(path), text, `${name}: ${path}`);
  assert.deepEqual(keysOf(after, 'translation-missing'), [], `${name}: sync adds every key`);
  assert.deepEqual(keysOf(after, 'translation-obsolete'), []);
  // The pseudo locale repeats the source's faults, and must have none of its own.
  const known = new Set(errorsOf(findings).map((each) => `${each.code} ${each.key}`));
  assert.deepEqual(
    errorsOf(after).filter((each) => !known.has(`${each.code} ${each.key}`)),
    [],
  );
  console.log(
    `${name}: ${listed.length} listed faults among ${errorCount} errors; rename, prune, sync and pseudo lose nothing.`,
  );
}
