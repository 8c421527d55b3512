import fs from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { Project, repo } from '../../../../test/support/project.js';

export const isRoot = process.getuid?.() === 0;
export const cli = join(repo, 'dist/cli.js');

export function app(files) {
  const project = new Project(files, { link: false });
  onTestFinished(() => project.remove());
  return project;
}

/** Every file's text and every folder, apart from Git's. */
export function snapshot({ dir }) {
  const paths = fs.readdirSync(dir, { recursive: true, encoding: 'utf8' });
  return Object.fromEntries(
    paths
      .filter((path) => !/^\.git\b/.test(path))
      .map((path) => [
        path,
        fs.statSync(join(dir, path)).isFile() ? fs.readFileSync(join(dir, path), 'utf8') : null,
      ]),
  );
}

const built = (file) => JSON.stringify(pathToFileURL(join(repo, 'packages/tooling/dist', file)));

const script = (code) => [
  '--input-type=module',
  '--eval',
  `import fs from 'node:fs';
  import { applyEdits } from ${built('edits/apply.js')};
  import { recoverEdit } from ${built('files/recover.js')};
  ${code}`,
];

/** Node's arguments for a process that runs `prelude`, and then an edit in its working folder. */
export const editScript = (edits, prelude = '') =>
  script(`${prelude}; applyEdits('.', ${JSON.stringify(edits)});`);

export const recoverScript = (prelude = '') => script(`${prelude}; console.log(recoverEdit('.'));`);

/** Code that kills its process at its nth change to the disk. Of a write, half gets through. */
export const killAtStep = (step) => `let steps = 0;
  for (const name of ['mkdir', 'open', 'writeFile', 'chmod', 'rename', 'truncate', 'rm', 'rmdir']) {
    const real = fs[name + 'Sync'];
    fs[name + 'Sync'] = (path, data, ...rest) => {
      const isRead = name === 'open' && data === 'r';
      if (isRead || ++steps !== ${step}) return real(path, data, ...rest);
      if (name === 'writeFile') real(path, data.slice(0, data.length / 2), ...rest);
      process.kill(process.pid, 'SIGKILL');
    };
  }`;

/** Code that runs `action` just before a draft takes the place of `file`. */
export const beforeReplacing = (file, action = "process.kill(process.pid, 'SIGKILL')") => `
  const { renameSync } = fs;
  fs.renameSync = (from, to) => {
    if (to.endsWith(${JSON.stringify(file)})) { ${action} }
    renameSync(from, to);
  };`;
