// `released` is an app written against 59907d0, the first release. That release wrote its generated
// output, its baseline, its .env.example and all of `printed`. Never change or regenerate them.
import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsc } from './support/compile.js';
import { Project } from './support/project.js';

const released = join(import.meta.dirname, 'released');
const printed = (name: string) =>
  JSON.parse(fs.readFileSync(join(released, `printed/${name}.json`), 'utf8'));

function releasedApp() {
  const app = new Project();
  fs.cpSync(released, app.dir, { recursive: true, filter: (path) => !path.endsWith('printed') });
  return app;
}

function compileAndRun(app: Project) {
  expect(tsc(app).output).toBe('');
  const { stdout, stderr } = app.node(['src/main.js']);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('the program compiles and prints the same with its old generated output', () => {
  using app = releasedApp();
  expect(compileAndRun(app)).toEqual(printed('main'));
});

test('the program compiles and prints the same after `generate`', () => {
  using app = releasedApp();
  expect(app.keyrail(['generate']).status).toBe(0);
  expect(app.read('generated/catalog.js')).not.toBe(
    fs.readFileSync(join(released, 'generated/catalog.js'), 'utf8'),
  );
  expect(compileAndRun(app)).toEqual(printed('main'));
});

test('the baseline still accepts every finding, and no new one', () => {
  using app = releasedApp();
  expect(app.keyrail(['check', '--strict'])).toMatchObject({ status: 0 });
  app.write({ 'src/new.ts': "import { t } from 'i18next';\nt('shop:nothing');\n" });
  const { diagnostics } = JSON.parse(app.keyrail(['check', '--format', 'json']).stdout);
  expect(diagnostics).toMatchObject([{ code: 'key-unknown', file: 'src/new.ts' }]);
});

test('`check --format json` gives the same findings, though it may word them anew', () => {
  using app = releasedApp();
  const { stdout, status } = app.keyrail(['check', '--no-baseline', '--format', 'json']);
  const wanted = printed('check')
    // The release did not know the keys of `defineCatalog`, so this finding was false.
    .diagnostics.filter(({ key }) => key !== 'mail.hello')
    .map((finding) => ({ ...finding, message: expect.any(String), fix: expect.any(String) }));
  expect(JSON.parse(stdout).diagnostics).toMatchObject(wanted);
  expect(status).toBe(1);
});

test.each(['status', 'env'])('`%s --format json` keeps every field', (command) => {
  using app = releasedApp();
  const shell = { NODE_ENV: undefined, PORT: undefined, DATABASE_URL: undefined };
  const { stdout } = app.keyrail([command, '--format', 'json'], shell);
  expect(JSON.parse(stdout)).toMatchObject(printed(command));
});

test('the .env.example is still up to date', () => {
  using app = releasedApp();
  expect(app.keyrail(['env', '--check'])).toMatchObject({ status: 0 });
});
