import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { repo } from '../../../../test/support/project.js';
import { app } from '../check/support.js';

/** A project whose commands can be run in any of its folders. */
export function monorepo(files) {
  const project = app(files);
  const run = (folder, ...args) => {
    const options = { cwd: project.path(folder), encoding: 'utf8' };
    const { status, stdout, stderr } = spawnSync(
      process.execPath,
      [join(repo, 'dist/cli.js'), ...args],
      options,
    );
    return { status, stdout, output: stdout + stderr };
  };
  return Object.assign(project, {
    in: run,
    json: (file) => JSON.parse(project.read(file)),
    /** Findings as `severity code file key`. */
    findings(folder = '.', ...args) {
      const { stdout, output } = run(folder, 'check', '--format', 'json', ...args);
      if (!stdout) throw new Error(output);
      return JSON.parse(stdout).diagnostics.map(({ severity, code, file, key }) =>
        [severity, code, file, key].join(' ').trim(),
      );
    },
  });
}

export const npmRoot = { 'package.json': { private: true, workspaces: ['apps/*', 'packages/*'] } };

export const usesI18next = "import i18next from 'i18next';\n";

export const keyrailModule = `import { createI18n } from 'keyrail/i18n';
import { createReactI18n } from 'keyrail/i18n/react';
import { catalog } from '../generated/catalog.js';
export const { useT } = createReactI18n(createI18n(catalog));`;
