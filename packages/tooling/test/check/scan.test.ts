import { describe, expect, test } from 'vitest';
import {
  findingsIn,
  i18nextImports,
  i18nextSetup,
  keyrailImports,
  keyrailSetup,
  locales,
  verdict,
} from './support.js';

const status = ['shop.status.paid', 'shop.status.sent'];
const unknown = (key, severity = 'error') => `${severity} key-unknown ${key}`;

describe("Keyrail's helpers", () => {
  const imports = `${keyrailImports}import { catalog } from '../generated/catalog.js';
    import { createLocaleStore, createMessageFactory } from 'keyrail/i18n';
    import { translateMessage, tryTranslate, withPostProcess } from 'keyrail/i18n';\n`;
  test.each([
    ["createLocaleStore().translator(i18n, { scope: 'shop' })('title')", ['shop.title']],
    ["createLocaleStore().translator(i18n, { scope: 'shop' })('nope')", [unknown('shop.nope')]],
    ["withPostProcess(useT({ scope: 'common' }), 'shout')('title')", ['common.title']],
    [
      "const msg = createMessageFactory(catalog); translateMessage(useT(), msg('shop.title'))",
      ['shop.title'],
    ],
    ["const msg = createMessageFactory(catalog); msg('shop.nope')", [unknown('shop.nope')]],
    ["tryTranslate(useT({ scope: 'shop.status' }), code, values)", status],
    ['tryTranslate(useT(), `shop.status.${code}`)', status],
    ['tryTranslate(useT(), code)', ['warning call-unresolved']],
  ])('%s', async (code, expected) => {
    expect(await verdict({ ...keyrailSetup, 'src/page.tsx': imports + code })).toEqual(expected);
  });
});

describe("Keyrail's calls", () => {
  test.each([
    ["const t = await i18n.load('en'); t('shop.title')", ['shop.title']],
    [
      "const s = await i18n.load(l, { scope: 'shop', join: ['common'] }); s('title'); s.rich('common.save')",
      ['common.save', 'shop.title'],
    ],
    [
      "const t = useT({ scope: 'shop' }); t.scope('cart').html('items', { count })",
      ['shop.cart.items'],
    ],
    [
      "const t = await getT({ scope: 'shop.cart', locale }); t(($) => $.title)",
      ['shop.cart.title'],
    ],
    ["useT()(($) => $['shop'].status[name])", status],
    ["i18n.load('en', { scope: 'common' }).then((x) => x('title'))", ['common.title']],
    [
      "const [a] = await Promise.all([getT({ scope: 'common' }), other()]); a('save')",
      ['common.save'],
    ],
    ["const useShop = () => useT({ scope: 'shop' }); useShop()('title')", ['shop.title']],
    [
      "(x: Translator<C, 'shop', 'common'>) => x('title') + x('common.save')",
      ['common.save', 'shop.title'],
    ],
    [
      "type P = { x: TranslatorFor<C, 'common'> }; ({ x }: P) => x('common.title') + x('shop.nope')",
      ['common.title', unknown('shop.nope')],
    ],
    [
      "const keys: PlainKey<C, 'shop'>[] = ['title', 'nope']; (k: MessageKey<C>) => useT()(k)",
      ['shop.title', unknown('shop.nope')],
    ],
    [
      "const t = useT(); t.has('nope'); t(`shop.status.${x}`); t(`shop.nope.${x}`)",
      [...status, unknown('shop.nope.*')],
    ],
    ["const keys: MessageKey<C>[] = ['nope']; keys.map((k) => useT()(k))", [unknown('nope')]],
    ["const t = useT({ scope: 'shop.status' }); (x) => t(x)", status],
    ["useT({ scope: 'shop' })('common.nope')", [unknown('shop.common.nope')]],
    [
      "useT({ scope: 'shop' })('cart')",
      ['shop.cart.title', 'shop.cart.items', unknown('shop.cart')],
    ],
    ["useT({ scope: 'shopp' })", [unknown('shopp')]],
    ["const t = useT(); t(on ? 'shop.title' : 'shop.nope')", ['shop.title', unknown('shop.nope')]],
    [
      "const t = useT(); for (const { k } of [{ k: 'shop.title' }, { k: 'x' }]) t(k)",
      ['shop.title', unknown('x', 'warning')],
    ],
    [
      "const t = useT(); (key) => t(key); const label = 'shop.title'",
      ['shop.title', 'warning call-unresolved'],
    ],
    ["const t = useT(); { const t = (x) => x; t('nope') }\n// @ts-expect-error\nt('nope')", []],
  ])('%s', async (code, expected) => {
    expect(await verdict({ ...keyrailSetup, 'src/a.tsx': keyrailImports + code })).toEqual(
      expected,
    );
  });

  test('through re-exports, aliases and a package that cannot be read', async () => {
    const files = {
      ...keyrailSetup,
      'tsconfig.json': { compilerOptions: { paths: { 'lib/*': ['./src/x/*'] } } },
      'src/x/index.ts': "export * from './hooks';",
      'src/x/hooks.ts': "export { useT as useText } from '../i18n.js'; export * from './index';",
      'src/a.ts':
        "import * as x from 'lib/index'; import { useText as u } from './x'; u({ scope: 'shop' })('title'); u()('shop.nope')",
      'src/b.ts': "import { getT } from '@acme/i18n'; (await getT({ scope: 'common' }))('save')",
    };
    expect(await verdict(files)).toEqual(['common.save', 'shop.title', unknown('shop.nope')]);
  });
});

describe("i18next's calls", () => {
  test.each([
    ["i18next.t('title'); i18n.t('shop:cart.title')", ['common.title', 'shop.cart.title']],
    ["i18next.t('title', { ns: 'shop' })", ['shop.title']],
    [
      "const { t: tr } = useTranslation(['shop', 'common']); tr('title'); tr('common:save')",
      ['common.save', 'shop.title'],
    ],
    [
      "const [t] = useTranslation(['shop', 'common']); t('save')",
      ['common.save', unknown('shop.save', 'warning')],
    ],
    [
      "const { t } = useTranslation('shop', { keyPrefix: 'cart' }); t('title'); t('items', { count })",
      ['shop.cart.title', 'shop.cart.items'],
    ],
    ["i18next.getFixedT(null, 'shop', 'status')('paid')", ['shop.status.paid']],
    [
      "const { t } = useTranslation(['shop', 'common']); t(($) => $.cart.title); t(($) => $.common.save)",
      ['common.save', 'shop.cart.title'],
    ],
    [
      "const { t } = useTranslation('shop'); <><Trans t={t} i18nKey='title' /><Trans ns='shop'>\n cart.title\n</Trans></>",
      ['shop.title', 'shop.cart.title'],
    ],
    [
      "<><Trans i18nKey='nope' /><Trans i18nKey='gone'>Text</Trans></>",
      [unknown('common.nope'), unknown('common.gone', 'warning')],
    ],
    [
      "i18next.t('nope', 'Default'); i18next.t('Not in the catalog')",
      [unknown('common.nope', 'warning'), unknown('common.Not in the catalog', 'warning')],
    ],
    ["i18next.t(['nope', 'save']); i18next.exists('gone')", ['common.save']],
    ["i18next.t('shop:status.' + x)", status],
    ["const part = on ? name : ''; i18next.t(`shop:${part}.paid`)", ['shop.status.paid']],
    [
      "const pick = (on) => (on ? 'save' : 'nope'); i18next.t(pick(true))",
      ['common.save', unknown('common.nope', 'warning')],
    ],
    ["i18next.t('save'); if (i18next.exists('nope')) i18next.t('nope')", ['common.save']],
    ["i18next.t('shop:status', { returnObjects: true })", status],
    [
      "const NS = 'shop', KEYS = { a: 'cart.title' }; useTranslation(NS).t(KEYS.a)",
      ['shop.cart.title'],
    ],
    ["(ns) => useTranslation(ns).t('title')", ['common.title', 'shop.title', 'shop.cart.title']],
    ["({ t }) => t('cart.title') + t('nope')", ['shop.cart.title', unknown('nope')]],
    ["({ t }) => t.rich('cart.title') + t('shop:nope')", ['shop.cart.title', unknown('shop:nope')]],
    ["(x: TFunction<'shop'>) => x('save')", ['common.save']],
    [
      "i18next.t('save'); const key = `status.${x}`; // t('shop:title')",
      ['common.save', 'shop.title', ...status],
    ],
  ])('%s', async (code, expected) => {
    expect(await verdict({ ...i18nextSetup, 'src/a.tsx': i18nextImports + code })).toEqual(
      expected,
    );
  });

  test('an unknown default namespace, or another library, causes no error', async () => {
    const files = {
      'a.js': "require('i18next').t('save')",
      'b.js': "import t from 'other'; t('nope')",
    };
    expect(await verdict(files)).toEqual(['common.save', unknown('nope', 'warning')]);
  });

  test("the catalog is read with the options of the app's init()", async () => {
    const findings = await findingsIn({
      'locales/de/ui.json': {
        'Hallo. %name%': 'Hallo. %name%',
        'Zu <1>Hause</1>, %x%': 'x',
        k_a: 'x',
        k_b: 'x',
      },
      'locales/fr/ui.json': {
        'Hallo. %name%': '%nom%',
        'Zu <1>Hause</1>, %x%': 'x',
        k_a: 'x',
        k_b: 'x',
      },
      'a.jsx': `${i18nextImports.replace('type ', '')} const options = { fallbackLng: 'de', nsSeparator: '|', keySeparator: false };
        i18next.init({ ...options, ns: ['ui'], interpolation: { prefix: '%', suffix: '%' } });
        i18next.t('ui|Hallo. %name%', { name }); i18next.t('k', { context }); <Trans>Zu <b>Hause</b>, %x%</Trans>`,
    });
    expect(findings.map(({ code, locale }) => [code, locale])).toEqual([
      ['placeholder-unknown', 'fr'],
    ]);
  });

  test('one file for a locale, with the namespaces at its top', async () => {
    const files = {
      'locales/en.json': { common: { save: 'x' }, plain: 'x' },
      'a.js': "i18next.t('common:save'); i18next.t('plain')",
    };
    expect(await findingsIn(files)).toEqual([]);
  });
});

test('an unknown key has its place and the nearest real one', async () => {
  const code = `${i18nextImports}useTranslation('shop').t('cart.titel');\ni18next.t('status.paid');`;
  const findings = await findingsIn({ ...locales, ...i18nextSetup, 'src/a.ts': code });
  expect(findings.filter(({ severity }) => severity === 'error')).toMatchObject([
    {
      file: 'src/a.ts',
      line: 4,
      column: 26,
      key: 'shop.cart.titel',
      fix: 'Did you mean "cart.title"?',
    },
    { line: 5, fix: 'There is "shop.status.paid", which this call does not reach.' },
  ]);
});

describe('what counts as used', () => {
  const base = { ...i18nextSetup, 'src/a.ts': "i18next.t('save')" };

  test('references, kept patterns, other languages and files that do not parse', async () => {
    const files = {
      ...base,
      'locales/en/common.json': { save: '$t(title)', title: 'x' },
      'keyrail.config.json': { keep: ['shop.status.*'] },
      'src/b.vue': `<p :title="$t('shop:title')" />`,
      'src/c.ts': "t('cart.title' }}",
    };
    expect(await verdict(files)).toEqual([
      'common.save',
      'common.title',
      'shop.title',
      'shop.cart.title',
      ...status,
      'warning source-invalid',
    ]);
  });

  test('not what Git ignores, what is generated, or what another project has', async () => {
    const call = "i18next.t('shop:title')";
    const files = {
      ...base,
      '.gitignore': 'tmp/\n*.gen.ts',
      'src/.gitignore': '/old.ts\n!kept.gen.ts',
      'src/kept.gen.ts': "i18next.t('title')",
      ...Object.fromEntries(
        [
          'tmp/a.ts',
          'src/x.gen.ts',
          'src/old.ts',
          'dist/a.js',
          'node_modules/a/a.js',
          'sub/a.ts',
        ].map((file) => [file, call]),
      ),
      'sub/keyrail.config.json': {},
      'sub/locales/en/shop.json': { title: 'Its own' },
      'generated/catalog.js': `// Generated by keyrail. Do not edit: run \`keyrail generate\`.\n${call}`,
    };
    expect(await verdict(files)).toEqual(['common.save', 'common.title']);
  });

  test('the calls of a minified bundle are not checked', async () => {
    const files = { ...base, 'public/vendor.js': "t('save');t('px');".repeat(1000) };
    expect(await verdict(files)).toEqual(['common.save']);
  });

  test('without any call, nothing is taken for unused', async () => {
    expect(await findingsIn({ ...locales, 'a.ts': 'export {}' })).toEqual([]);
  });

  test('a file nested too deeply is reported, and ends nothing', async () => {
    const findings = await findingsIn({
      ...locales,
      'a.ts': `x = ${Array(9000).fill('a').join(' +\n')}`,
    });
    expect(findings.map(({ code }) => code)).toEqual(['source-invalid']);
  });
});
