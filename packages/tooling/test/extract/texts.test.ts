import { createInstance } from 'i18next';
import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { Trans } from 'react-i18next';
import { transformWithOxc } from 'vite';
import { describe, expect, test } from 'vitest';
import { common, extract, i18nextApp } from './support.js';

const added = (code, texts) => extract(i18nextApp(code, texts)).json(common);

test('a default is the text, wherever the call has it', () => {
  expect(
    added(`t('a', 'First'); t('b', { defaultValue: 'Second {{name}}', name });
      const text = \`Third\`; t('c', text); t('d', 'Say "hi"\\n\\\\ ' + '</script>');
      <Trans i18nKey="e" defaults="Hi <b>you</b>" />;
      // t('f', 'Hinted')`),
  ).toEqual({
    a: 'First',
    b: 'Second {{name}}',
    c: 'Third',
    d: 'Say "hi"\n\\ </script>',
    e: 'Hi <b>you</b>',
    f: 'Hinted',
  });
});

test('a sentence is its own text, and its dots make no groups', () => {
  expect(added("t('Saved. Go on.'); t('Loading...'); t('保存'); t('Library');")).toEqual({
    'Saved. Go on.': 'Saved. Go on.',
    'Loading...': 'Loading...',
    保存: '保存',
    Library: 'TODO(keyrail): Library',
  });
});

test('a word is its own text where the keys like it are', () => {
  const texts = { Open: 'Open', cart: { title: 'Cart', empty: 'Empty' } };
  expect(added("t('Library'); t('heading');", texts)).toMatchObject({
    Library: 'Library',
    heading: 'TODO(keyrail): heading',
  });
});

describe('<Trans>', () => {
  /** The keys and defaults that react-i18next asks for when it renders the elements. */
  async function askedFor(elements) {
    const asked = {};
    const i18n = createInstance();
    i18n.init({
      lng: 'en',
      resources: {},
      keySeparator: false,
      saveMissing: true,
      missingKeyHandler: (_locales, _namespace, key, text) => {
        asked[key] = text;
      },
    });
    const { code } = await transformWithOxc(`[${elements}]`, 'page.jsx', {
      jsx: { runtime: 'classic', pragma: 'h' },
    });
    const scope = {
      h: (type, props, ...children) =>
        createElement(type, type === Trans ? { ...props, i18n } : props, ...children),
      Trans,
      Link: 'a',
      name: 'Ada',
    };
    for (const element of Function(
      ...Object.keys(scope),
      `return ${code}`,
    )(...Object.values(scope)))
      renderToStaticMarkup(element);
    return asked;
  }

  test('the children are written as react-i18next reads them', async () => {
    const elements = [
      '<Trans i18nKey="link">Read our <a href="/terms">terms</a>.</Trans>',
      '<Trans i18nKey="value">Hi <strong>{{ name }}</strong>, <Link>go</Link></Trans>',
      '<Trans i18nKey="kept">One<br />two <i>three</i> <i className="x">four</i></Trans>',
      '<Trans i18nKey="nested"><Link>Go <b>now</b></Link>{/* note */}{" "}or not</Trans>',
      '<Trans i18nKey="lines">\n  Caf&eacute; and\n  tea\n  <Link>here</Link>\n</Trans>',
      '<Trans>Save your work.</Trans>',
      '<Trans>Save <Link>all</Link> of {{ name }}</Trans>',
    ];
    const asked = await askedFor(elements);
    expect(Object.keys(asked)).toHaveLength(elements.length);
    expect(added(`[${elements}]`)).toEqual(asked);
  });

  test('a computed child makes a key for each value, so none is added', async () => {
    const element = '<Trans>Press <kbd>{name}</kbd> now</Trans>';
    expect(Object.keys(await askedFor([element]))).toEqual(['Press <1>Ada</1> now']);
    const { json, stdout } = extract(i18nextApp(element));
    expect(json(common)).toEqual({});
    expect(stdout).toContain('"Press <1>{…}</1> now": a computed child is part of its key.');
  });
});

describe('forms', () => {
  test('a count gives plural forms, and a literal context its form', () => {
    expect(
      added(
        `t('files', { count, defaultValue_one: 'A file', defaultValue_other: 'Files' });
        t('place', '{{count}}th', { count, ordinal: true });
        t('friend', 'Him', { context: 'male' });
        t('guest', { context: 'female' });
        t('cat', 'Cats', { context: 'wild', count });
        t('rows', { count }); t('bare', { count });`,
        { guest: 'A guest', rows_one: 'A row', bare: '{{count}} left' },
      ),
    ).toEqual({
      files_one: 'A file',
      files_other: 'Files',
      place_ordinal_one: '{{count}}th',
      place_ordinal_two: '{{count}}th',
      place_ordinal_few: '{{count}}th',
      place_ordinal_other: '{{count}}th',
      friend_male: 'Him',
      guest: 'A guest',
      guest_female: 'A guest',
      cat_wild_one: 'Cats',
      cat_wild_other: 'Cats',
      rows_one: 'A row',
      rows_other: 'TODO(keyrail): rows {{count}}',
      bare: '{{count}} left',
    });
  });

  test.each(['pl', 'ja', 'ar'])('they are those that i18next looks for in %s', (source) => {
    const file = `locales/${source}/common.json`;
    const { json } = extract({
      'keyrail.config.json': { i18n: { source } },
      [file]: {},
      'a.js': "i18next.t('common:files', 'Files', { count })",
    });
    const i18n = createInstance();
    i18n.init({ lng: source, resources: {} });
    expect(Object.keys(json(file)).sort()).toEqual(
      i18n.services.pluralResolver.getPluralFormsOfKey(source, 'files').sort(),
    );
  });

  test('i18next 20 gets _plural', () => {
    const { json } = extract({
      ...i18nextApp("t('files', 'Files', { count })"),
      'package.json': { dependencies: { i18next: '^20.6.0' } },
    });
    expect(json(common)).toEqual({ files: 'Files', files_plural: 'Files' });
  });
});

test('a placeholder has the parameters of all its calls, and fails check until it is replaced', () => {
  const { project, json } = extract(
    i18nextApp("t('total', { price, lng: 'en' }); t('total', { price, tax });"),
  );
  expect(json(common)).toEqual({ total: 'TODO(keyrail): total {{price}} {{tax}}' });
  const { status, stdout } = project.keyrail(['check']);
  expect([status, stdout]).toEqual([1, expect.stringContaining('text-todo')]);
  project.write({ [common]: { total: 'Total: {{price}}' } });
  expect(project.keyrail(['check']).status).toBe(0);
});

test('two defaults for one form conflict, however the calls name it', () => {
  const { stdout } = extract(
    i18nextApp("t('row_one', 'A row'); t('common:row', { count, defaultValue_one: 'One row' });", {
      row_one: 'A row',
      row_other: 'Rows',
    }),
  );
  expect(stdout).toContain('has the default "One row" here, and "A row"');
});

test('two defaults for one key are a finding, and the first is added', () => {
  const { project, json, stdout } = extract(
    i18nextApp("t('ok');\nt('ok', 'OK');\nt('ok', 'Okay');\nt('ok', 'OK');"),
  );
  expect(json(common)).toEqual({ ok: 'OK' });
  for (const output of [stdout, project.keyrail(['check']).stdout]) {
    expect(output.match(/default-conflict/g)).toHaveLength(1);
    expect(output).toContain('has the default "Okay" here, and "OK" in src/page.tsx:6');
  }
});

test("a TFunction's type says where a default goes, although another namespace has the key", () => {
  const { json } = extract({
    ...i18nextApp('', { box: { ok: 'OK', no: 'No' } }),
    'locales/en/shop.json': { box: { title: 'Title' } },
    'src/ask.ts': `import type { TFunction } from 'i18next';
      export const ask = (t: TFunction<'shop'>) => [t('box.title'), t('box.ok', 'Fine'), t('box.no')];`,
  });
  expect(json('locales/en/shop.json')).toEqual({ box: { title: 'Title', ok: 'Fine' } });
});
