// Generates projects, runs each on the real i18next before and after an edit, and compares what it
// shows. KEYRAIL_PROPERTY_RUNS sets the number of projects, and KEYRAIL_PROPERTY_SEED the first seed.
// The first project that fails is shrunk and printed, or as many as KEYRAIL_PROPERTY_EXPLAIN says.
import { beforeAll, expect, test } from 'vitest';
import { textMark } from './property/catalog.js';
import { deadKey } from './property/project.js';
import { recipeOf } from './property/recipe.js';
import { type ChooseCommands, explain, runTrials, type Trial } from './property/trial.js';

const runs = Number(process.env['KEYRAIL_PROPERTY_RUNS'] ?? 50);
const firstSeed = Number(process.env['KEYRAIL_PROPERTY_SEED'] ?? 1);
const explained = Number(process.env['KEYRAIL_PROPERTY_EXPLAIN'] ?? 1);
const timeout = 120_000 + runs * 3000;

const edits: Record<string, ChooseCommands> = {
  prune: () => [['prune', '--write']],
  rename: ({ renames }) => renames.map((args) => ['rename', ...args]),
  sync: () => [['sync']],
};
const everyEdit: ChooseCommands = (project) =>
  Object.values(edits).flatMap((choose) => choose(project));

const trials: (Trial & { seed: number })[] = [];
const trialsOf = (command: string) => trials.filter(({ args }) => args[0] === command);

function shareOf(command: string, isMet: (trial: Trial) => boolean) {
  return trialsOf(command).filter(isMet).length / trialsOf(command).length;
}

/** How many more times a word stands in the files after an edit than before. */
const growthOf = (word: string, { changes }: Trial) =>
  changes.reduce(
    (sum, { before, after }) => sum + after.split(word).length - before.split(word).length,
    0,
  );

beforeAll(async () => {
  for (let seed = firstSeed; seed < firstSeed + runs; seed++)
    for (const trial of (await runTrials(recipeOf(seed), everyEdit)).trials)
      trials.push({ ...trial, seed });
}, timeout);

test.each(Object.keys(edits))(
  '%s changes no text that a program shows',
  { timeout },
  async (command) => {
    const failing = [
      ...new Set(trialsOf(command).flatMap(({ fault, seed }) => (fault ? seed : []))),
    ];
    const reports: string[] = [];
    for (const seed of failing.slice(0, explained))
      reports.push(await explain(recipeOf(seed), edits[command]));
    expect(failing, [...reports, `Failing seeds: ${failing.join(' ')}`].join('\n\n')).toEqual([]);
  },
);

// An edit that does nothing also loses nothing.

test('most prunes remove keys that nothing uses', () => {
  expect(shareOf('prune', (trial) => growthOf(deadKey, trial) < 0)).toBeGreaterThan(0.5);
});

test('many renames edit calls and remove the old key', () => {
  const editsCode = ({ changes }: Trial) => changes.some(({ file }) => !file.endsWith('.json'));
  // Where the old key stays, its texts are there twice.
  const isComplete = (trial: Trial) => editsCode(trial) && growthOf(textMark, trial) === 0;
  expect(shareOf('rename', isComplete)).toBeGreaterThan(0.1);
});

test('most syncs add keys', () => {
  expect(shareOf('sync', (trial) => growthOf('":', trial) > 0)).toBeGreaterThan(0.5);
});
