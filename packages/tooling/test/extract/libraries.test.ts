import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { app, keyrailImports, keyrailSetup } from '../check/support.js';
import { monorepo, npmRoot, usesI18next } from '../workspace/support.js';
import { common, extract, i18nextApp } from './support.js';

test('next-intl gets nested keys, with placeholders in ICU', () => {
  const { json } = extract({
    'package.json': { dependencies: { 'next-intl': '^4.0.0' } },
    'messages/en.json': { Home: { title: 'Home' } },
    'src/page.tsx': `import { useTranslations } from 'next-intl';
      import { getTranslations } from 'next-intl/server';
      const t = useTranslations('Home');
      t('title'); t.rich('cart.invite', { name, count, link: (text) => <a>{text}</a> });
      (await getTranslations({ locale, namespace: 'About' }))('heading');`,
  });
  const messages = json('messages/en.json');
  expect(messages.About).toEqual({ heading: 'TODO(keyrail): heading' });
  const values = { name: 'Ada', count: 2, link: (text) => `[${text}]` };
  expect(new IntlMessageFormat(messages.Home.cart.invite, 'en').format(values)).toBe(
    'TODO(keyrail): cart.invite Ada 2 […]',
  );
});

describe("Keyrail's own t", () => {
  test('gets keys under its scope, with their forms', () => {
    const { json } = extract({
      ...keyrailSetup,
      'locales/en/shop.json': { title: 'Shop' },
      'src/page.ts': `${keyrailImports}useT()('shop.hello', { name });
        useT('shop')('items', { count }); useT()(($) => $.shop.cart.empty);`,
    });
    expect(json('locales/en/shop.json')).toEqual({
      title: 'Shop',
      hello: 'TODO(keyrail): shop.hello {{name}}',
      items_one: 'TODO(keyrail): items {{count}}',
      items_other: 'TODO(keyrail): items {{count}}',
      cart: { empty: 'TODO(keyrail): shop.cart.empty' },
    });
  });

  test('gets none for a catalog that is defined in code', () => {
    const { stdout } = extract({
      'locales/en/shop.json': { title: 'Shop' },
      'src/mail.ts': `import { createI18n, defineCatalog } from 'keyrail/i18n';
        const mail = defineCatalog({ source: 'en', resources: { en: { mail: { hello: 'Hello' } } } });
        const t = await createI18n(mail).load('en');
        t('mail.hello'); t('shop.absent');`,
    });
    expect(stdout).toBe('Nothing to add.\n');
  });
});

test('i18next is served in Vue and Svelte, and with selectors', () => {
  const { json } = extract({
    ...i18nextApp("t(($) => $.selected, { defaultValue: 'Selector' })"),
    'src/App.vue': `<script setup>import { useTranslation } from 'i18next-vue';
      const { t } = useTranslation();</script>
      <template><p :title="$t('global', 'Global')">{{ t('vue', 'Vue') }}</p></template>`,
    'src/App.svelte': `<script>import i18next from 'i18next';</script>
      <p>{i18next.t('svelte', 'Svelte')}</p>`,
  });
  expect(json(common)).toEqual({
    selected: 'Selector',
    global: 'Global',
    vue: 'Vue',
    svelte: 'Svelte',
  });
});

test('the catalog of an unsupported library is refused', () => {
  const project = app({
    'package.json': { dependencies: { 'vue-i18n': '^11.0.0' } },
    'locales/en.json': '{ "a": "A" }',
    'src/a.js': "import { useI18n } from 'vue-i18n'; useI18n().t('b');",
  });
  const { status, output } = project.keyrail(['extract']);
  expect([status, output]).toEqual([2, expect.stringContaining('vue-i18n')]);
  expect(project.read('locales/en.json')).toBe('{ "a": "A" }');
});

describe('in a workspace', () => {
  const [web, admin, ui] = [
    'apps/web/locales/en/web.json',
    'apps/admin/messages/en.json',
    'packages/ui/locales/en/ui.json',
  ];
  const files = {
    ...npmRoot,
    'apps/web/package.json': { name: 'web', dependencies: { i18next: '*', ui: '*' } },
    [web]: { title: 'Web' },
    'apps/web/src/a.js': `${usesI18next}i18next.t('web:hello', 'Hello'); i18next.t('ui:close', 'Close');`,
    'apps/admin/package.json': { name: 'admin', dependencies: { 'next-intl': '*' } },
    [admin]: { Home: { title: 'Admin' } },
    'apps/admin/src/a.js':
      "import { useTranslations } from 'next-intl'; useTranslations('Home')('hello', { name });",
    'packages/ui/package.json': { name: 'ui', dependencies: { i18next: '*' } },
    [ui]: { ok: 'OK' },
    'packages/ui/src/a.js': `${usesI18next}i18next.t('ui:back', 'Back');`,
  };

  test('each key goes to the catalog that has its namespace', () => {
    const project = monorepo(files);
    expect(project.in('.', 'extract').stdout).toContain('Added 4 keys to 3 files.');
    expect(project.json(web)).toEqual({ title: 'Web', hello: 'Hello' });
    expect(project.json(ui)).toEqual({ ok: 'OK', close: 'Close', back: 'Back' });
    expect(project.json(admin).Home.hello).toBe('TODO(keyrail): hello {name}');
    expect(project.findings().filter((each) => each.includes('key-unknown'))).toEqual([]);
  });

  test.each([
    ['.', ['--package', 'admin']],
    ['apps/admin', []],
  ])('a run in %s with %j covers one package', (folder, args) => {
    const project = monorepo(files);
    expect(project.in(folder, 'extract', ...args).stdout).toContain('Added 1 key to 1 file.');
    expect([project.json(web), project.json(ui)]).toEqual([files[web], files[ui]]);
  });
});
