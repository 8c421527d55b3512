import { createInstance } from 'i18next';
import { describe, expect, test } from 'vitest';
import { app } from '../check/support.js';

const json = (project, file) => JSON.parse(project.read(file));

describe('prune', () => {
  const files = {
    'locales/en/a.json': { used: '1', n_one: '2', n_other: '3', g: { gone: '4' }, list: ['5'] },
    'locales/en/b.json': { maybe: '6' },
    'locales/ru/a.json': {
      used: '$t(own)',
      own: '1',
      n_few: '2',
      old: '3',
      asked: '4',
      list: ['5', '6'],
    },
    'a.js': "i18next.t('a:used'); i18next.t('a:asked'); (key) => i18next.t(key, { ns: 'b' })",
  };

  test('only shows, unless given --write', () => {
    const project = app(files);
    for (const args of [[], ['--write', '--dry-run']]) {
      expect(project.keyrail(['prune', ...args]).stdout).toMatch(
        /unused +a\.g\.gone.*obsolete +a\.old.*Would remove 3 unused keys and 1 obsolete translation/s,
      );
      expect(json(project, 'locales/en/a.json')).toEqual(files['locales/en/a.json']);
    }
  });

  test('keeps what any code or reference may need', () => {
    const project = app(files);
    expect(project.keyrail(['prune', '--write']).stdout).toMatch(/Kept 1 key .*"b.maybe"/);
    expect(json(project, 'locales/en/a.json')).toEqual({ used: '1' });
    expect(json(project, 'locales/ru/a.json')).toEqual({ used: '$t(own)', own: '1', asked: '4' });
    expect(json(project, 'locales/en/b.json')).toEqual({ maybe: '6' });
    project.keyrail(['prune', '--write', '--force']);
    expect(json(project, 'locales/en/b.json')).toEqual({});
  });

  test('the config keeps keys of either kind', () => {
    const project = app({
      ...files,
      'keyrail.config.json': { keep: ['a.old', 'a.g', 'a.n', '*.list'] },
    });
    expect(project.keyrail(['prune']).stdout).toContain('Nothing to remove.');
  });

  test('--only obsolete leaves the source locale alone', () => {
    const project = app(files);
    project.keyrail(['prune', '--write', '--only', 'obsolete']);
    expect(json(project, 'locales/en/a.json')).toEqual(files['locales/en/a.json']);
    expect(json(project, 'locales/ru/a.json')).not.toHaveProperty('old');
  });
});

describe('sync', () => {
  const en = { hi: 'Hello', n_one: 'one', n_other: 'many' };
  const files = { 'locales/en/a.json': en, 'locales/pt_BR/b.json': {} };

  test("Keyrail's translator still falls back", () => {
    const project = app(files, { link: true });
    expect(project.keyrail(['sync', '--dry-run']).stdout).toContain('Would add 3 keys to 1 file.');
    expect(project.exists('locales/pt_BR/a.json')).toBe(false);
    project.keyrail(['sync']);
    expect(json(project, 'locales/pt_BR/a.json')).toEqual({ hi: '', n_one: '', n_other: '' });
    project.keyrail(['generate']);
    project.write({
      'main.js': `import { createI18n } from 'keyrail/i18n';
        import { catalog } from './generated/catalog.js';
        const t = await createI18n(catalog).load('pt-BR');
        console.log(t('a.hi'), t('a.n', { count: 2 }));`,
    });
    expect(project.node(['main.js']).output).toBe('Hello many\n');
  });

  test("so does i18next's own, with its default options", () => {
    const project = app(
      { ...files, 'a.js': "i18next.init({ fallbackLng: 'en' })" },
      { link: true },
    );
    project.keyrail(['sync', '--locale', 'ru']);
    const i18n = createInstance();
    i18n.init({
      lng: 'ru',
      fallbackLng: 'en',
      resources: { en: { a: en }, ru: { a: json(project, 'locales/ru/a.json') } },
    });
    expect(Object.keys(json(project, 'locales/ru/a.json'))).toEqual([
      'hi',
      'n_one',
      'n_few',
      'n_many',
      'n_other',
    ]);
    expect([i18n.t('a:hi'), i18n.t('a:n', { count: 2 })]).toEqual(['Hello', 'many']);
  });
});

test('pseudo writes en-XA, and writes it again after a change', () => {
  const project = app({ 'locales/en.json': { a: 'Save' } });
  project.keyrail(['pseudo', '--dry-run']);
  expect(project.exists('locales/en-XA.json')).toBe(false);
  project.keyrail(['pseudo']);
  project.write({ 'locales/en.json': { b: 'Open' } }).keyrail(['pseudo']);
  expect(json(project, 'locales/en-XA.json')).toEqual({ b: '[Óþéñ ~~]' });
  expect(project.keyrail(['pseudo', '--locale', '../x']).status).toBe(2);
});
