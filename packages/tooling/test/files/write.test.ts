import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { applyEdits } from '../../src/edits/apply.js';
import { writeAtomically } from '../../src/files/write.js';
import { app, editScript, isRoot } from './support.js';

const json = (project, file) => JSON.parse(project.read(file));

describe('writing', () => {
  const files = { 'a.json': 'a', 'b.json': 'b' };
  const edits = [
    { file: 'a.json', before: 'a', after: 'aa' },
    { file: 'new/deep/c.json', before: undefined, after: 'c' },
    { file: 'b.json', before: 'b', after: 'bb' },
  ];
  const contents = (project) => [
    fs.readdirSync(project.dir).sort(),
    project.read('a.json'),
    project.read('b.json'),
  ];

  test('a failure midway puts every file back', () => {
    const project = app(files);
    const before = contents(project);
    const { writeFileSync } = fs;
    const spy = vi.spyOn(fs, 'writeFileSync').mockImplementation((path, bytes) => {
      if (!String(path).includes('b.json')) return writeFileSync(path, bytes);
      writeFileSync(path, 'half');
      throw new Error('disk full');
    });
    onTestFinished(() => spy.mockRestore());
    expect(() => applyEdits(project.dir, edits)).toThrow(
      'Could not write b.json (disk full). Every file is as it was.',
    );
    expect(contents(project)).toEqual(before);
  });

  test('a file that has changed or is read-only stops all of it', () => {
    const project = app({ ...files, 'b.json': 'saved meanwhile' });
    expect(() => applyEdits(project.dir, edits)).toThrow(/b.json has changed/);
    fs.chmodSync(project.write(files).path('b.json'), 0o444);
    expect(() => applyEdits(project.dir, edits)).toThrow(/b.json is read-only/);
    expect(project.read('a.json')).toBe('a');
  });

  test('a kill in the middle of a write leaves no file half written', () => {
    const project = app({
      'locales/de.json': { a: '1' },
      'locales/en.json': { a: '2' },
      'kill.cjs': `const fs = require('node:fs'), { writeFileSync } = fs;
        fs.writeFileSync = (path, bytes) => {
          if (!path.includes('en.json')) return writeFileSync(path, bytes);
          writeFileSync(path, bytes.slice(0, 4));
          process.kill(process.pid, 'SIGKILL');
        };`,
    });
    project.keyrail(['rename', 'a', 'b'], { NODE_OPTIONS: '--require ./kill.cjs' });
    expect([json(project, 'locales/de.json'), json(project, 'locales/en.json')]).toEqual([
      { b: '1' },
      { a: '2' },
    ]);
  });
});

const edit = (file, after = 'new') => ({ file, before: 'old text', after });

describe('an edited file', () => {
  const ownership = (path) => {
    const { uid, gid, mode } = fs.statSync(path);
    return [uid, gid, mode & 0o7777];
  };

  test.runIf(isRoot)('keeps its owner, group and mode', () => {
    const project = app({ a: 'old text' });
    fs.chownSync(project.path('a'), 1234, 5678);
    fs.chmodSync(project.path('a'), 0o2750);
    applyEdits(project.dir, [edit('a')]);
    expect([project.read('a'), ownership(project.path('a'))]).toEqual([
      'new',
      [1234, 5678, 0o2750],
    ]);
  });

  test.runIf(isRoot)('keeps its owner when another member of its group edits it', () => {
    const project = app({ a: 'old text' });
    fs.chmodSync(project.dir, 0o777);
    fs.chownSync(project.path('a'), 1234, 5678);
    fs.chmodSync(project.path('a'), 0o660);
    const asMember = 'process.setgid(5678); process.setuid(4321);';
    expect(project.node(editScript([edit('a')], asMember)).output).toBe('');
    expect([project.read('a'), ownership(project.path('a'))]).toEqual(['new', [1234, 5678, 0o660]]);
  });

  test.each(['new', 'a longer text'])('keeps its hard links (%s)', (text) => {
    const project = app({ a: 'old text' });
    fs.linkSync(project.path('a'), project.path('twin'));
    applyEdits(project.dir, [edit('a', text)]);
    expect(project.read('twin')).toBe(text);
    expect(fs.readdirSync(project.dir).sort()).toEqual(['a', 'package.json', 'twin']);
  });

  test('keeps the symbolic link to it', () => {
    const project = app({ a: 'old text' });
    fs.symlinkSync('a', project.path('link'));
    applyEdits(project.dir, [edit('link')]);
    expect([fs.readlinkSync(project.path('link')), project.read('a')]).toEqual(['a', 'new']);
  });

  test('with two hard links takes one edit, and refuses two that differ', () => {
    const project = app({ a: 'old text' });
    fs.linkSync(project.path('a'), project.path('twin'));
    expect(() => applyEdits(project.dir, [edit('a'), edit('twin', 'x')])).toThrow(/are one file/);
    applyEdits(project.dir, [edit('a'), edit('twin')]);
    expect(project.read('a')).toBe('new');
  });

  test('may have the longest name there is', () => {
    const name = 'n'.repeat(255);
    const project = app({ [name]: 'old text' });
    applyEdits(project.dir, [edit(name)]);
    expect(project.read(name)).toBe('new');
  });
});

describe.each(['link', 'link/below.json'])('a link to nowhere, written as %s', (file) => {
  test.each([
    ['an edit', (dir) => applyEdits(dir, [{ file, before: undefined, after: '{}' }])],
    ['any other write', (dir) => writeAtomically(`${dir}/${file}`, '{}')],
  ])('stops %s and stays a link', (_, write) => {
    const project = app({});
    fs.symlinkSync('vendor/de', project.path('link'));
    expect(() => write(project.dir)).toThrow('link is a link to vendor/de, which does not exist.');
    expect(fs.readlinkSync(project.path('link'))).toBe('vendor/de');
  });
});
