import { Window } from 'happy-dom';
import { expect, onTestFinished, test } from 'vitest';
import { app } from './check/support.js';

const hostile = '</script><img src=x onerror=alert(1)><!--';
const files = {
  'locales/en/a.json': { x: hostile, n_one: 'one', n_other: 'many', y: 'Y' },
  'locales/en/b&.json': Object.fromEntries(
    Array.from({ length: 150 }, (_, index) => [`k${index}`, `text ${index}`]),
  ),
  'locales/de/a.json': { x: '{{bad}}', n_one: 'eins', n_other: 'viele', y: '' },
  'locales/de-CH/a.json': { y: 'Ypsilon' },
  'a.js': "i18next.t('a:x')",
};

test('the tables count a plural once, and what a variety inherits', () => {
  const project = app(files);
  const { status, stdout } = project.keyrail(['status']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^de +1% +2 +150 +1 /m);
  expect(stdout).toMatch(/^Namespace +de +de-CH\na +66% +100%\nb& +0% +0%$/m);
  expect(
    JSON.parse(project.keyrail(['status', '--format', 'json', '--locale', 'de']).stdout),
  ).toMatchObject({
    source: 'en',
    locales: [
      {
        locale: 'de',
        total: 153,
        translated: 2,
        namespaces: [{ namespace: 'a', empty: 1 }, { missing: 150 }],
      },
    ],
  });
  expect(project.keyrail(['status', '--locale', 'xx']).status).toBe(2);
  expect(project.write({ 'locales/de/a.json': '{' }).keyrail(['status'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('json-invalid'),
  });
});

test('the page shows catalog text as text, and filters it', () => {
  const project = app(files);
  project.keyrail(['status', '--html']);
  const window = new Window();
  onTestFinished(() => window.happyDOM.close());
  const { document } = window;
  document.write(project.read('keyrail-status.html'));
  new Function('document', 'HTMLElement', document.querySelector('script:not([type])').textContent)(
    document,
    window.HTMLElement,
  );
  const rows = (id) =>
    Array.from(document.querySelectorAll(`#${id}-rows tr`), (row) =>
      Array.from(row.children, (cell) => cell.textContent),
    );

  expect(document.querySelector('img, [src], link')).toBeNull();
  expect(rows('findings')[0].slice(0, 2)).toEqual(['error', 'placeholder-unknown']);
  expect(rows('texts')).toHaveLength(100);
  document.getElementById('texts-more').click();
  expect(rows('texts')).toHaveLength(153);

  document.querySelector('[data-locale="de"][data-namespace="a"]').click();
  expect(rows('texts')).toEqual([
    ['a.x', hostile, '{{bad}}'],
    ['a.n', '_one: one\n_other: many', '_one: eins\n_other: viele'],
    ['a.y', 'Y', 'empty'],
  ]);
  const search = document.getElementById('texts-search');
  search.value = 'VIELE';
  search.dispatchEvent(new window.Event('input', { bubbles: true }));
  expect(rows('texts').map(([key]) => key)).toEqual(['a.n']);
});

test('the page replaces only itself, and does not make its keys count as used', () => {
  const project = app({ ...files, 'index.html': '<p>Mine</p>' });
  const before = project.keyrail(['check', '--format', 'json']).stdout;
  expect(project.keyrail(['status', '--html', 'index.html']).status).toBe(2);
  expect([1, 2].map(() => project.keyrail(['status', '--html', 'out.html']).status)).toEqual([
    0, 0,
  ]);
  expect(project.keyrail(['check', '--format', 'json']).stdout).toBe(before);
});
