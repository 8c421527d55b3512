import { once } from 'node:events';
import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually, Running } from '../../../../test/support/processes.js';
import { applyEdits } from '../../src/edits/apply.js';
import { recoverEdit } from '../../src/files/recover.js';
import {
  app,
  beforeReplacing,
  editScript,
  isRoot,
  killAtStep,
  recoverScript,
  snapshot,
} from './support.js';

const edits = [
  { file: 'a/one', before: 'first', after: 'FIRST, LONGER' },
  { file: 'new/deep/two', before: undefined, after: 'SECOND' },
  { file: 'b/linked', before: 'third, longer', after: 'THIRD' },
  { file: 'b/last', before: 'fourth', after: 'LAST' },
];

function workspace() {
  const project = app(
    Object.fromEntries(edits.flatMap(({ file, before }) => (before ? [[file, before]] : []))),
  );
  fs.linkSync(project.path('b/linked'), project.path('twin'));
  return project;
}

function killedBeforeLast(project = workspace()) {
  expect(project.node(editScript(edits, beforeReplacing('last'))).status).toBeNull();
  return project;
}

describe('a kill', () => {
  test('at any step of an edit ends in all of it or none, with nothing left over', () => {
    const finished = workspace();
    const before = snapshot(finished);
    applyEdits(finished.dir, edits);
    const outcomes = new Set();
    for (let step = 1; ; step++) {
      const project = workspace();
      const { status } = project.node(editScript(edits, killAtStep(step)));
      if (status === 0) break;
      expect(status).toBeNull();
      const sentence = recoverEdit(project.path('a'));
      outcomes.add(sentence);
      const isDone = project.read('b/last') === 'LAST';
      expect(snapshot(project), `step ${step}`).toEqual(isDone ? snapshot(finished) : before);
      if (sentence) expect(sentence.includes('written all')).toBe(isDone);
    }
    expect([...outcomes]).toEqual([
      undefined,
      'An edit was interrupted before it changed any file.',
      'An interrupted edit was rolled back. Run it again if you still want it.',
      'An interrupted edit had written all of its files, so it need not run again.',
    ]);
  });

  test('at any step of the recovery is recovered from in turn', () => {
    const before = snapshot(workspace());
    let step = 1;
    for (; ; step++) {
      const project = killedBeforeLast();
      if (project.node(recoverScript(killAtStep(step))).status === 0) break;
      recoverEdit(project.dir);
      expect(snapshot(project), `step ${step}`).toEqual(before);
    }
    expect(step).toBeGreaterThan(15);
  });
});

describe('after a kill', () => {
  test('what the user restored with Git stays restored', () => {
    const project = workspace();
    const before = snapshot(project);
    project.run('git', ['init', '--quiet']);
    project.run('git', ['add', '.']);
    killedBeforeLast(project).run('git', ['checkout', '.']);
    recoverEdit(project.dir);
    expect(snapshot(project)).toEqual(before);
  });

  test('Git does not list the journal', () => {
    const project = killedBeforeLast();
    project.run('git', ['init', '--quiet']);
    const { stdout } = project.run('git', ['status', '--short']);
    expect(stdout).toContain('twin');
    expect(stdout).not.toContain('.keyrail-edit');
  });

  test('a file that the user has changed is named, and both of its texts are kept', () => {
    const project = killedBeforeLast().write({ 'a/one': 'mine' });
    expect(recoverEdit(project.dir)).toMatch(/left as they are: a\/one\..*a\+one\.before/);
    expect(snapshot(project)).toMatchObject({
      'a/one': 'mine',
      '.keyrail-edit/a+one.before': 'first',
      'b/linked': 'third, longer',
    });
  });

  test('no edit is made until the user has looked at such a file', () => {
    const project = killedBeforeLast().write({ 'a/one': 'mine' });
    recoverEdit(project.dir);
    const next = [{ file: 'a/one', before: 'mine', after: '' }];
    expect(() => applyEdits(project.dir, next)).toThrow(/then delete .*Nothing was written/);
    fs.rmSync(project.path('.keyrail-edit'), { recursive: true });
    applyEdits(project.dir, next);
    expect(project.read('a/one')).toBe('');
  });

  test('a change to a file that the edit never reached is no conflict', () => {
    const project = workspace();
    project.node(editScript(edits, beforeReplacing('two')));
    project.write({ 'b/last': 'mine' });
    expect(recoverEdit(project.dir)).toMatch(/^An interrupted edit was rolled back\./);
    expect([project.read('a/one'), project.read('b/last')]).toEqual(['first', 'mine']);
  });

  test('an edit that was planned on the half-edited files is refused', () => {
    const project = killedBeforeLast();
    const next = [{ file: 'b/last', before: 'fourth', after: '' }];
    expect(() => applyEdits(project.dir, next)).toThrow(/rolled back.*Nothing was written/);
  });

  test.runIf(isRoot)('a user who cannot write is told so, and the journal stays', () => {
    const project = killedBeforeLast();
    fs.chmodSync(project.dir, 0o755);
    const before = snapshot(project);
    const { stdout } = project.node(recoverScript('process.setuid(1234)'));
    expect(stdout).toContain('could not be rolled back (EACCES)');
    expect(snapshot(project)).toEqual(before);
  });

  test('a file outside the root is put back too', () => {
    const project = app({ 'shared/one': 'a', 'app/last': 'b' });
    const outside = [
      { file: '../shared/one', before: 'a', after: 'aa' },
      { file: 'last', before: 'b', after: '' },
    ];
    project.node(editScript(outside, `process.chdir('app'); ${beforeReplacing('last')}`));
    expect(project.read('shared/one')).toBe('aa');
    recoverEdit(project.path('app'));
    expect(project.read('shared/one')).toBe('a');
  });

  test('the lock of a process on another machine runs out', () => {
    const project = killedBeforeLast().write({ '.keyrail-edit/1.0.elsewhere.x.lock': '' });
    fs.utimesSync(project.path('.keyrail-edit/1.0.elsewhere.x.lock'), 1, 1);
    expect(recoverEdit(project.dir)).toContain('was rolled back');
  });
});

describe('a journal that came with a clone', () => {
  const base64 = (text) => Buffer.from(text).toString('base64');
  const journalFor = (file) =>
    [
      { version: 1, identity: '1:1', count: 2, folders: ['../empty'] },
      { file, before: base64('planted'), after: base64('known') },
      { file: 'absent', before: base64('planted'), after: '' },
    ]
      .map((line) => `${JSON.stringify(line)}\n`)
      .join('');

  test.each([
    ['above the root', '../outside', 'outside'],
    ['behind a link', 'link/outside', 'outside'],
    ['in .git', '.git/config', 'clone/.git/config'],
  ])('cannot reach a file %s', (_, name, file) => {
    const project = app({ [file]: 'known', 'clone/.keyrail-edit/journal': journalFor(name) });
    fs.symlinkSync('..', project.path('clone/link'));
    fs.mkdirSync(project.path('empty'));
    expect(recoverEdit(project.path('clone'))).toContain(`left as they are: ${name}.`);
    expect([project.read(file), project.exists('empty')]).toEqual(['known', true]);
  });

  test('is passed over where its folder is a link', () => {
    const project = app({ 'elsewhere/journal': journalFor('a'), 'clone/a': 'known' });
    fs.symlinkSync('../elsewhere', project.path('clone/.keyrail-edit'));
    expect(recoverEdit(project.path('clone'))).toBeUndefined();
    expect(project.exists('elsewhere/journal')).toBe(true);
  });

  test.each(['{"version":2}\n', 'text\n'])('is reported and kept if it reads %j', (text) => {
    const project = app({ '.keyrail-edit/journal': text });
    expect(recoverEdit(project.dir)).toContain('damaged, or from a newer keyrail');
    expect(project.read('.keyrail-edit/journal')).toBe(text);
  });
});

describe('an edit that is still running', () => {
  const pause = beforeReplacing(
    'last',
    "fs.writeSync(1, 'paused'); while (!fs.existsSync('go')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);",
  );
  /** Lets the paused edit go on once this process has had to step back twice. */
  const resumeOnWait = `const { wait } = Atomics; let waits = 0;
    Atomics.wait = (...args) => (++waits === 2 && fs.writeFileSync('go', ''), wait(...args));`;

  async function whilePaused(args) {
    const project = workspace();
    await using first = new Running(editScript(edits, pause), project.dir);
    await first.prints(/paused/);
    const second = project.node(args);
    await eventually(() => expect(first.child.exitCode).toBe(0));
    expect(edits.map(({ file }) => project.read(file))).toEqual(edits.map(({ after }) => after));
    return second;
  }

  test('is waited for, and not rolled back', async () => {
    expect((await whilePaused(recoverScript(resumeOnWait))).output).toBe('undefined\n');
  });

  test('makes a second edit refuse', async () => {
    const other = [{ file: 'a/one', before: 'FIRST, LONGER', after: '' }];
    const { stderr } = await whilePaused(editScript(other, resumeOnWait));
    expect(stderr).toContain('Another edit changed the files meanwhile');
  });

  test('is the only one to succeed of several that begin at once', async () => {
    const project = workspace();
    const statuses = await Promise.all(
      ['w', 'x', 'y', 'z'].map(async (after) => {
        const own = edits.map((edit) => ({ ...edit, after }));
        const { child } = new Running(editScript(own), project.dir);
        return (await once(child, 'exit'))[0];
      }),
    );
    expect(statuses.sort()).toEqual([0, 1, 1, 1]);
    expect(new Set(edits.map(({ file }) => project.read(file))).size).toBe(1);
  });
});

describe('the command after a killed rename', () => {
  function killedRename() {
    const project = app({
      'app/keyrail.config.json': {},
      'app/locales/de.json': { a: 'eins' },
      'app/locales/en.json': { a: 'one' },
      'kill.cjs': `const fs = require('node:fs'); ${beforeReplacing('en.json')}`,
    });
    project.keyrail(rename, { NODE_OPTIONS: '--require ./kill.cjs' });
    expect(project.read('app/locales/de.json')).toContain('"z"');
    return project;
  }
  const rename = ['rename', 'a', 'z', '--config', 'app/keyrail.config.json'];

  test('can be the same rename', () => {
    const project = killedRename();
    expect(project.keyrail(rename)).toMatchObject({
      status: 0,
      stderr: 'keyrail: An interrupted edit was rolled back. Run it again if you still want it.\n',
    });
    const texts = ['de', 'en'].map((name) => JSON.parse(project.read(`app/locales/${name}.json`)));
    expect(texts).toEqual([{ z: 'eins' }, { z: 'one' }]);
  });

  test('prunes no translation', () => {
    const project = killedRename();
    project.keyrail(['prune', '--write', '--only', 'obsolete', '--config=app/keyrail.config.json']);
    expect(JSON.parse(project.read('app/locales/de.json'))).toEqual({ a: 'eins' });
  });
});
