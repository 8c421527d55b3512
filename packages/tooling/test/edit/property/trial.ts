import { vi } from 'vitest';
import { Project } from '../../../../../test/support/project.js';
import { commands } from '../../../src/commands/index.js';
import { UsageError } from '../../../src/errors.js';
import { textMark } from './catalog.js';
import { longSum } from './module.js';
import { buildProject, type GeneratedProject } from './project.js';
import { describeRecipe, plainerRecipes, type Recipe } from './recipe.js';
import { runProgram } from './run-program.js';

/** One command on a fresh copy of a project. */
export interface Trial {
  args: string[];
  output: string;
  /** The files that it changed. */
  changes: { file: string; before: string; after: string }[];
  /** What went wrong, if anything. */
  fault?: string;
}

export type ChooseCommands = (project: GeneratedProject) => string[][];

async function runCommand(cwd: string, [name, ...args]: string[]) {
  const lines: string[] = [];
  const spies = [
    vi.spyOn(process, 'cwd').mockReturnValue(cwd),
    vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line)),
    vi.spyOn(console, 'error').mockImplementation((line) => lines.push(line)),
  ];
  try {
    const status = await (await commands[name].load()).run(args);
    return { status, output: lines.join('\n') };
  } catch (error) {
    if (error instanceof UsageError) return { status: 2, output: error.message };
    return { status: 'crash', output: String((error as Error).stack) };
  } finally {
    for (const spy of spies) spy.mockRestore();
  }
}

async function shownBy({ dir }: Project, { entries, inputs }: GeneratedProject) {
  const lines: string[] = [];
  for (const entry of entries) lines.push(...(await runProgram(dir, entry, inputs)));
  return lines;
}

function firstDifference(before: string[], after: string[]) {
  const index = [...before, ''].findIndex((line, at) => line !== (after[at] ?? ''));
  return index < 0 ? undefined : `It showed "${before[index]}", and now shows "${after[index]}".`;
}

export async function runTrials(recipe: Recipe, choose: ChooseCommands) {
  const generated = buildProject(recipe);
  using project = new Project(generated.files, { link: false });
  const originals = Object.keys(generated.files).map((file) => ({
    file,
    before: project.read(file),
  }));
  const shown = await shownBy(project, generated);
  const missed = shown.find((line) => !line.includes(textMark));
  if (missed !== undefined)
    throw new Error(`Seed ${recipe.seed} shows no text in "${missed}": ${describeRecipe(recipe)}`);

  const trials: Trial[] = [];
  for (const args of choose(generated)) {
    const { status, output } = await runCommand(project.path(generated.cwd), args);
    const changes = originals
      .map((each) => ({ ...each, after: project.exists(each.file) ? project.read(each.file) : '' }))
      .filter(({ before, after }) => before !== after);
    let fault: string | undefined;
    if (status !== 0 && status !== 2) fault = `It ended with ${status}.`;
    else if (status === 2 && changes.length > 0) fault = 'It refused, but changed files.';
    else if (changes.length > 0)
      fault = await shownBy(project, generated).then(
        (after) => firstDifference(shown, after),
        (error) => `The program now fails: ${error.message}`,
      );
    trials.push({ args, output, changes, fault });
    project.write(Object.fromEntries(changes.map(({ file, before }) => [file, before])));
  }
  return { generated, trials };
}

/** Makes a failing recipe as plain as it can be, and gives its project with what went wrong. */
export async function explain(recipe: Recipe, choose: ChooseCommands): Promise<string> {
  for (const plainer of plainerRecipes(recipe)) {
    const { trials } = await runTrials(plainer, choose);
    if (trials.some(({ fault }) => fault)) return explain(plainer, choose);
  }
  const { generated, trials } = await runTrials(recipe, choose);
  const { args, fault, output } = trials.find((trial) => trial.fault) as Trial;
  const files = Object.entries(generated.files).map(([file, content]) => {
    const text = typeof content === 'string' ? `\n${content}` : JSON.stringify(content);
    return `--- ${file} ${text.replace(longSum, '+1+1…').trimEnd()}`;
  });
  return [
    `Seed ${recipe.seed}: ${describeRecipe(recipe)}`,
    `In ./${generated.cwd}: keyrail ${args.join(' ')}`,
    fault,
    output,
    `--- input ${JSON.stringify(generated.inputs)}`,
    ...files,
  ].join('\n');
}
