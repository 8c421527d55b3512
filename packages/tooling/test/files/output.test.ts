import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { loadProject } from '../../src/config/load.js';
import { createGenerator } from '../../src/generate/generator.js';
import { requireI18nSettings } from '../../src/workspace/catalog-settings.js';
import { app, snapshot } from './support.js';

function generatorOf({ dir }) {
  const project = loadProject(undefined, dir);
  return createGenerator(project, requireI18nSettings(project));
}

/** An app whose next run has folders both to remove and to make. */
function outdated() {
  const project = app({ 'package.json': {}, 'locales/en/old/deep/a.json': { a: 'A' } });
  generatorOf(project)();
  fs.renameSync(project.path('locales/en/old'), project.path('locales/en/new'));
  return project;
}

/** Generates, with `interfere` before the nth call that touches the output. Says if it came to that. */
function generateWith(project, step, interfere) {
  const generate = generatorOf(project);
  let steps = 0;
  const names = 'exists stat lstat realpath readdir readFile writeFile mkdir chmod rename rm rmdir';
  for (const name of names.split(' ')) {
    const real = fs[`${name}Sync`];
    vi.spyOn(fs, `${name}Sync`).mockImplementation((path, ...rest) => {
      if (String(path).includes('generated') && ++steps === step) interfere();
      return real(path, ...rest);
    });
  }
  try {
    expect(generate().result).toBeDefined();
  } finally {
    vi.restoreAllMocks();
  }
  return steps >= step;
}

test('a run succeeds whenever another run does the same work', () => {
  const alone = outdated();
  generatorOf(alone)();
  let step = 1;
  for (; ; step++) {
    const project = outdated();
    if (!generateWith(project, step, generatorOf(project))) break;
    expect(snapshot(project), `step ${step}`).toEqual(snapshot(alone));
  }
  expect(step).toBeGreaterThan(50);
});

test('a run succeeds whenever its output folder is deleted', () => {
  let step = 1;
  for (; ; step++) {
    const project = outdated();
    const remove = () => fs.rmSync(project.path('generated'), { recursive: true });
    if (!generateWith(project, step, remove)) break;
  }
  expect(step).toBeGreaterThan(50);
});

test('a generator that runs again mends output that was changed meanwhile', () => {
  const project = outdated();
  const generate = generatorOf(project);
  generate();
  generate();
  const before = snapshot(project);
  fs.appendFileSync(project.path('generated/catalog.js'), '// from another branch');
  generate();
  expect(snapshot(project)).toEqual(before);
});
