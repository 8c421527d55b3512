import type { Command } from './command.js';

/** Each command loads when it is run, so that none pays for another's dependencies. */
export const commands: Record<string, { summary: string; load(): Promise<Command> }> = {
  init: {
    summary: 'Write a config and the first modules for this project',
    load: () => import('./init.js'),
  },
  generate: {
    summary: 'Write types and loaders for the locale files',
    load: () => import('./generate.js'),
  },
  check: {
    summary: 'Find faults in translations, the code that uses them, and the environment',
    load: () => import('./check.js'),
  },
  status: {
    summary: 'Show how much of each locale is translated',
    load: () => import('./status.js'),
  },
  env: {
    summary: 'Show each variable and where it comes from, or write .env.example',
    load: () => import('./env.js'),
  },
  run: {
    summary: 'Run a command with the validated .env files',
    load: () => import('./run.js'),
  },
  extract: {
    summary: 'Add the keys that the code uses to the source locale',
    load: () => import('./extract.js'),
  },
  rename: {
    summary: 'Rename a key or a group in every locale and in the code',
    load: () => import('./rename.js'),
  },
  prune: {
    summary: 'Show or remove unused and obsolete keys',
    load: () => import('./prune.js'),
  },
  sync: {
    summary: 'Add missing keys to the other locales',
    load: () => import('./sync.js'),
  },
  pseudo: {
    summary: 'Write an accented, longer locale for testing',
    load: () => import('./pseudo.js'),
  },
};
