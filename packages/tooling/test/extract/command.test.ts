import { describe, expect, test } from 'vitest';
import { common, extract, i18nextApp } from './support.js';

describe('the files', () => {
  test('keep every text and every byte, and a second run changes nothing', () => {
    const before =
      '\ufeff{\r\n\t"zoo" : "Caf\\u00e9",\r\n\r\n\t"blank" : "",\r\n\t"unused" : "Old"\r\n}';
    const { project } = extract({
      ...i18nextApp("t('zoo', 'Other'); t('blank', 'Filled'); t('fresh', 'New');", before),
      'locales/de/common.json': '{ }',
    });
    const after = before.replace('"Old"', '"Old",\r\n\t"fresh" : "New"');
    expect(project.read(common)).toBe(after);
    expect(project.read('locales/de/common.json')).toBe('{ }');
    expect(project.keyrail(['extract']).stdout).toBe('Nothing to add.\n');
    expect(project.read(common)).toBe(after);
  });

  test('stay sorted, flat or nested', () => {
    const { project, json } = extract({
      ...i18nextApp("t('cart.note', 'N'); t('flat:cart.note', 'N');", {
        cart: { empty: 'E', head: 'H', title: 'T', total: 'S' },
      }),
      'locales/en/flat.json': { 'cart.title': 'T', 'cart.empty': 'E' },
    });
    expect(Object.keys(json(common).cart)).toEqual(['empty', 'head', 'note', 'title', 'total']);
    expect(Object.keys(json('locales/en/flat.json'))).toEqual([
      'cart.title',
      'cart.empty',
      'cart.note',
    ]);
    expect(project.exists('locales/en/cart.json')).toBe(false);
  });

  test('follow the namespace and prefix of each call, and a new namespace gets one', () => {
    const { json, stdout } = extract({
      ...i18nextApp(`t('shop:a', 'A'); t('b', 'B', { ns: 'shop' }); t('mail:c', 'C');
        const { t: cart } = useTranslation('shop', { keyPrefix: 'cart' }); cart('d', 'D');`),
      'locales/en/shop.json': {},
    });
    expect(json('locales/en/shop.json')).toEqual({ a: 'A', b: 'B', cart: { d: 'D' } });
    expect(json('locales/en/mail.json')).toEqual({ c: 'C' });
    expect(json(common)).toEqual({});
    expect(stdout).toContain('locales/en/mail.json (new)');
  });

  test('are written although a translation is broken', () => {
    const { json, status, stdout } = extract({
      ...i18nextApp("t('a', 'A'); t('titel');", { title: 'Title' }),
      'locales/de/common.json': '{ "a": ',
    });
    expect([status, json(common)]).toEqual([0, { title: 'Title', a: 'A' }]);
    expect(stdout).toContain('did you mean "common.title"?');
  });

  test('are not written while one of the source locale is broken', () => {
    const { project, status, output } = extract({
      ...i18nextApp("t('a', 'A'); t('shop:b', 'B');", '{}'),
      'locales/en/shop.json': '{ "a": ',
    });
    expect(status).toBe(1);
    expect(output).toMatch(/shop\.json:1.*Nothing was written/s);
    expect(project.read(common)).toBe('{}');
  });
});

test.each([
  ['--dry-run', 0],
  ['--check', 1],
])('%s writes nothing, and exits with %i until the key is there', (option, code) => {
  const { project, json, status, stdout } = extract(i18nextApp("t('a', 'A')"), option);
  expect(stdout).toBe(`${common}\n  + a: "A"\nWould add 1 key to 1 file.\n`);
  expect([status, json(common)]).toEqual([code, {}]);
  project.keyrail(['extract']);
  expect(project.keyrail(['extract', option]).status).toBe(0);
});

describe('a key near an existing one', () => {
  const texts = { cart: { title: 'Cart', addItem: 'Add', step1: 'One' } };

  test('is named, and added only with --allow-similar', () => {
    const { project, json, stdout } = extract(
      i18nextApp("t('cart.titel'); t('cart.add_item'); t('comon:note', 'Note');", texts),
    );
    expect(json(common)).toEqual(texts);
    expect(stdout).toContain('"common.cart.titel": did you mean "common.cart.title"?');
    expect(stdout).toContain('"common.cart.add_item": did you mean "common.cart.addItem"?');
    expect(stdout).toContain('"comon.note": did you mean "common.note"?');
    expect(project.keyrail(['extract', '--allow-similar']).stdout).toContain('Added 3 keys');
  });

  test('is new if it is numbered, has a text of its own, or has been translated', () => {
    const { stdout } = extract({
      ...i18nextApp("t('cart.step2'); t('cart.titles', 'All'); t('cart.addItems');", texts),
      'locales/de/common.json': { cart: { addItems: 'Alle' } },
    });
    expect(stdout).toContain('Added 3 keys');
  });
});

test('what cannot be added is named, and the rest is added', () => {
  const texts = { save: 'Save', cart: { title: 'Cart' } };
  const { json, stdout } = extract(
    i18nextApp(
      `t('save.all', 'All'); t('cart', 'Cart'); t('hello', \`Hi \${name}\`);
      t('rows', { returnObjects: true }); t('__proto__.x', 'X'); t('fine', 'Fine');`,
      texts,
    ),
  );
  expect(json(common)).toEqual({ ...texts, fine: 'Fine' });
  for (const reason of [
    '"common.save.all": "save" is a text, not a group',
    '"common.cart": a group has that name',
    '"common.hello": its default is computed',
    '"common.rows": the call takes a list or a group',
    '"common.__proto__.x": a locale file cannot hold that name',
  ])
    expect(stdout).toContain(reason);
});

test('computed keys, tests, dead code and keys that may be absent are passed over', () => {
  const { stdout } = extract({
    ...i18nextApp(`t(\`status.\${name}\`);
      // const old = t('old', 'Old');
      if (i18n.exists('extra')) t('extra');
      // @ts-expect-error
      t('wrong');`),
    'src/page.test.ts': "i18next.t('common:tested', 'Tested');",
  });
  expect(stdout).toBe('Nothing to add.\n');
});
