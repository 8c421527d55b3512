// Runs the manual's recipes for Vue and Svelte, compiled by those frameworks.
import fs from 'node:fs';
import { join } from 'node:path';
import { compileScript, parse } from '@vue/compiler-sfc';
import { Window } from 'happy-dom';
import { build } from 'rolldown';
import { compile } from 'svelte/compiler';
import { expect, test, vi } from 'vitest';
import { appsIn } from './support/docs.js';
import { Project, repo } from './support/project.js';

const page = 'docs/locale-store.md';
const blocks = fs
  .readFileSync(join(repo, page), 'utf8')
  .matchAll(/^```(?:vue|svelte)\n<!-- (\S+) -->\n(.*?)^```/gms);
const components = Object.fromEntries(Array.from(blocks, ([, file, code]) => [file, code]));

function transform(code: string, id: string) {
  if (id.endsWith('.svelte')) return compile(code, {}).js.code;
  if (id.endsWith('.vue'))
    return compileScript(parse(code).descriptor, { id: 'banner', inlineTemplate: true }).content;
}

const recipes = [
  ['vue', "import { createApp } from 'vue'", 'createApp(Banner).mount(document.body)'],
  ['svelte', "import { mount } from 'svelte'", 'mount(Banner, { target: document.body })'],
];

test.each(recipes)('a %s component follows the store', async (framework, imports, mount) => {
  using app = new Project({
    ...appsIn(page)[0].files,
    ...components,
    'src/page.js': `${imports};
      import Banner from './Banner.${framework}';
      import { locale } from './locale.js';
      locale.ready().then(() => ${mount});
      document.addEventListener('click', () => locale.set('de'));`,
  });
  expect(app.keyrail(['generate']).stderr).toBe('');
  const { output } = await build({
    input: app.path('src/page.js'),
    cwd: app.dir,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
    plugins: [{ name: 'components', transform }],
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { format: 'iife', codeSplitting: false },
  });
  const window = new Window();
  window.eval(output[0].code);
  const { body } = window.document;
  await vi.waitFor(() => expect(body.textContent).toBe('You are offline'), 10_000);
  body.click();
  await vi.waitFor(() => expect(body.textContent).toBe('Du bist offline'), 10_000);
  await window.happyDOM.close();
});

test('rename follows the store into both components', () => {
  using app = new Project({ ...appsIn(page)[0].files, ...components });
  app.keyrail(['rename', 'net.offline', 'net.away']);
  expect(app.read('src/Banner.vue')).toContain("t('away')");
  expect(app.read('src/Banner.svelte')).toContain("$t('away')");
  expect(Object.keys(JSON.parse(app.read('locales/de/net.json')))).toEqual(['away', 'retry']);
});
