import fs from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { eventually } from '../../../../test/support/processes.js';
import { loadProject } from '../../src/config/load.js';
import { watchCatalog } from '../../src/generate/watch.js';
import { app } from './support.js';

function watched(files = {}, links = {}) {
  const project = app({ 'locales/en/common.json': { a: 'A' }, ...files });
  const link = (path, target) => {
    fs.symlinkSync(target, project.path('draft'));
    fs.renameSync(project.path('draft'), project.path(path));
  };
  for (const [path, target] of Object.entries(links)) link(path, target);
  const outcomes = [];
  const watcher = watchCatalog(loadProject(undefined, project.dir), (each) => outcomes.push(each));
  onTestFinished(() => watcher.close());
  const shows = (file, text) =>
    eventually(() => expect(project.read(`generated/messages/${file}`)).toContain(text), 10_000);
  const remove = (path) => fs.rmSync(project.path(path), { recursive: true });
  return Object.assign(project, { link, shows, drop: remove, outcomes });
}

describe('the watcher writes again', () => {
  test.each(['generated', 'generated/messages', 'generated/messages/en/common.js'])(
    '%s, each time that it is deleted',
    async (path) => {
      const project = watched();
      for (let round = 0; round < 2; round++) {
        project.drop(path);
        await project.shows('en/common.js', 'A');
      }
    },
  );

  test('an output folder that the config has moved', async () => {
    const project = watched().write({ 'keyrail.config.json': { i18n: { output: 'out' } } });
    await eventually(() => project.drop('out'));
    await eventually(() => expect(project.exists('out/catalog.js')).toBe(true), 10_000);
  });
});

describe('the watcher follows', () => {
  const shared = { 'v1/s.json': { s: 'first' }, 'v2/s.json': { s: 'second' } };

  test("a link's target", async () => {
    const project = watched(shared, { 'locales/en/s.json': '../../v1/s.json' });
    await project.write({ 'v1/s.json': { s: 'edited' } }).shows('en/s.js', 'edited');
  });

  test('a linked folder', async () => {
    const files = { ...shared, 'locales/en/more/t.json': { t: 'source' } };
    const project = watched(files, { 'locales/de': '../v1' });
    await project.write({ 'v1/more/t.json': { t: 'added' } }).shows('de/more/t.js', 'added');
  });

  test.each([
    ['file', { 'locales/en/s.json': '../../v1/s.json' }, 'locales/en/s.json', '../../v2/s.json'],
    ['folder', { 'locales/en/sub': '../../v1' }, 'locales/en/sub', '../../v2'],
    ['step on the way', { now: 'v1', 'locales/en/s.json': '../../now/s.json' }, 'now', 'v2'],
  ])('a link to a %s that is pointed elsewhere', async (kind, links, path, target) => {
    const project = watched(shared, links);
    const output = kind === 'folder' ? 'en/sub/s.js' : 'en/s.js';
    project.link(path, target);
    await project.shows(output, 'second');
    await project.write({ 'v2/s.json': { s: 'edited' } }).shows(output, 'edited');
  });

  test.each([
    ["a link's target", 'v1', 'v1/s.json'],
    ['the locales folder', 'locales', 'locales/en/s.json'],
  ])('%s that goes and comes back', async (_, folder, file) => {
    const project = watched(shared, { 'locales/en/s.json': '../../v1/s.json' });
    project.drop(folder);
    await eventually(() => expect(project.outcomes.length).toBeGreaterThan(1));
    await project.write({ [file]: { s: 'back' } }).shows('en/s.js', 'back');
  });

  test('saves beside a link that leads in a circle', async () => {
    const project = watched({}, { 'locales/en/loop': '..' });
    await project
      .write({ 'locales/en/common.json': { a: 'saved' } })
      .shows('en/common.js', 'saved');
  });
});

test('the watcher survives a folder that goes just before it is watched', async () => {
  const project = watched();
  const { watch } = fs;
  const spy = vi.spyOn(fs, 'watch').mockImplementation((path, ...rest) => {
    if (path.endsWith('brief')) fs.rmdirSync(path);
    return watch(path, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  fs.mkdirSync(project.path('locales/en/brief'));
  await eventually(() => expect(project.exists('locales/en/brief')).toBe(false));
  await project.write({ 'locales/en/common.json': { a: 'saved' } }).shows('en/common.js', 'saved');
});
