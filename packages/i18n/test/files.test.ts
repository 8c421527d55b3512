import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Project } from '../../../test/support/project.js';
import {
  catalogRules,
  createCatalogContext,
  isUnread,
  noCode,
  planMove,
  planPseudo,
  planRename,
  readCatalog,
  syntaxRuleCodes,
} from '../src/node.js';

const texts = { k: 'x' };
const shared = 'locales/{locale}/{namespace}.json';
const features = 'src/features/{namespace}/locales/{locale}.json';

/** Reads a catalog whose files all hold the same text. `links` lead nowhere. */
function read(paths, options, links = []) {
  using app = new Project(Object.fromEntries(paths.map((path) => [path, texts])), { link: false });
  for (const link of links) fs.symlinkSync(app.path('gone'), app.path(link));
  return readCatalog(app.dir, { source: 'en', files: shared, ...options });
}
const namesOf = ({ model }) =>
  [...model.locales].flatMap(([locale, files]) => [...files.keys()].map((ns) => `${locale}/${ns}`));
const codesOf = ({ diagnostics }) => diagnostics.map(({ code, file }) => `${code} ${file}`);

describe('several patterns', () => {
  const paths = ['locales/en/common.json', 'src/features/cart/locales/en.json'];
  const options = { files: [shared, features] };

  test('make one catalog', () => {
    expect(namesOf(read(paths, options))).toEqual(['en/cart', 'en/common']);
  });

  test('one without {namespace} holds the default namespace', () => {
    const result = read(['texts/en.json', paths[1]], { files: ['texts/{locale}.json', features] });
    expect(namesOf(result)).toEqual(['en/cart', 'en/translation']);
    expect(result.model.prefixed).toBe(true);
  });

  test('two files for one namespace are an error, and neither is read', () => {
    const result = read([...paths, 'locales/en/cart.json'], options);
    expect(codesOf(result)).toEqual(['file-duplicate src/features/cart/locales/en.json']);
    expect(isUnread(result.model, 'en', 'cart')).toBe(true);
  });

  test('each may spell a locale in its own way', () => {
    const more = ['locales/pt_BR/common.json', 'src/features/cart/locales/pt-BR.json'];
    expect(codesOf(read([...paths, ...more], options))).toEqual([]);
  });

  test("a new file goes by the pattern of the source's file", () => {
    expect(planPseudo(read(paths, options).model, 'en-XA').map(({ file }) => file)).toEqual([
      'src/features/cart/locales/en-XA.json',
      'locales/en-XA/common.json',
    ]);
  });

  test('a new namespace goes by the first pattern that can hold it', () => {
    const { model } = read(['texts/en.json'], { files: ['texts/{locale}.json', features, shared] });
    const move = planMove(model, 'translation.k', 'shop.k', () => false);
    expect(planRename(model, move).edits.map(({ file }) => file)).toContain(
      'src/features/shop/locales/en.json',
    );
  });
});

describe('a namespace in a folder name', () => {
  test('may span folders', () => {
    const paths = ['src/features/a/locales/en.json', 'src/features/a/b/locales/en.json'];
    expect(namesOf(read(paths, { files: features }))).toEqual(['en/a', 'en/a/b']);
  });

  test('ends at a package that has locale files', () => {
    const paths = ['package.json', 'locales/en.json', 'dist/locales/en.json'];
    const inFeature = paths.map((path) => `src/features/a/${path}`);
    expect(namesOf(read(inFeature, { files: features }))).toEqual(['en/a']);
  });

  test('a broken link among source files is no error', () => {
    const links = ['src/features/a/assets'];
    expect(codesOf(read(['src/features/a/locales/en.json'], { files: features }, links))).toEqual(
      [],
    );
  });
});

test("a package's own files are no locales", () => {
  const result = read(['en.json', 'tsconfig.json', 'app.json'], { files: '{locale}.json' });
  expect([namesOf(result), codesOf(result)]).toEqual([['en/translation'], []]);
});

describe('leaving locales out', () => {
  const paths = ['en.json', 'es-MX.json', 'es_MX.json'].map((name) => `l/${name}`);
  const files = 'l/{locale}.json';

  test.each([
    [{ exclude: ['es_MX'] }, ['l/es_MX.json']],
    [{ exclude: ['es-MX'] }, ['l/es-MX.json']],
    [{ exclude: ['es-mx'] }, ['l/es-MX.json', 'l/es_MX.json']],
    [{ allowsDuplicateLocales: true }, ['l/es_MX.json']],
  ])('%j skips %j without an error', (options, skipped) => {
    const { model, diagnostics } = read(paths, { files, ...options });
    expect([model.skipped, diagnostics]).toEqual([skipped, []]);
  });

  test('an excluded locale is never written', () => {
    const { model } = read(['l/en.json', 'l/de.json'], { files, exclude: ['de'] });
    expect(() => planPseudo(model, 'de')).toThrow('left out by i18n.exclude');
  });
});

describe('a link that leads nowhere', () => {
  const paths = ['locales/en/a.json', 'locales/de/a.json', 'locales/de/b.json'];

  test.each([
    ['locales/en/b.json', 'en', 'b'],
    ['locales/fr', 'fr', 'a'],
  ])('%s is unread, and not absent', (link, locale, namespace) => {
    const result = read(paths, {}, [link]);
    expect(codesOf(result)).toEqual([`file-unreadable ${link}`]);
    expect(isUnread(result.model, locale, namespace)).toBe(true);
  });

  test("in the place of a namespace's folder hides that namespace", () => {
    const { model } = read(['l/a/en.json'], { files: 'l/{namespace}/{locale}.json' }, ['l/b']);
    expect(isUnread(model, 'en', 'b')).toBe(true);
  });

  test("in the place of one pattern's whole folder is an error", () => {
    const result = read(paths, { files: [shared, 'vendor/l/{locale}.json'] }, ['vendor']);
    expect(codesOf(result)).toEqual(['file-unreadable vendor']);
  });

  test('is no error in an excluded locale', () => {
    expect(codesOf(read(paths, { exclude: ['fr'] }, ['locales/fr']))).toEqual([]);
  });

  test('is reported by its own rule, which holds for any library', () => {
    const { model, diagnostics } = read(paths, {}, ['locales/en/b.json']);
    const context = createCatalogContext(model, diagnostics, noCode);
    const reporting = catalogRules.filter((rule) => [...rule.check(context)].length > 0);
    expect(reporting.map(({ code }) => code)).toEqual(['file-unreadable']);
    expect(syntaxRuleCodes.has('file-unreadable')).toBe(false);
  });
});
