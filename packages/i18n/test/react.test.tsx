// @vitest-environment happy-dom
import { act, Component, StrictMode, Suspense, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { I18nextProvider, useTranslation } from 'react-i18next';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createI18n, createSnapshot } from '../src/index.js';
import { createReactI18n } from '../src/react.js';
import { compiled, deferred, instanceWith, sources } from './support.js';

const { catalogOf } = compiled;

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const resources = Object.fromEntries(
  ['en', 'de', 'pl', 'ar'].map((locale) => [
    locale,
    { a: { k: `a:${locale}`, rich: '<b>x</b> {{v}} <i>y</i>' }, b: { k: `b:${locale}` } },
  ]),
);

let errors: ReturnType<typeof vi.spyOn>;
beforeEach(() => {
  errors = vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterEach(() => {
  expect(errors.mock.calls).toEqual([]);
  errors.mockRestore();
});

function setUp(gate?, options?, source = compiled) {
  const { catalog, asked } = source.gatedCatalog(resources, gate);
  const i18n = createI18n(catalog, options);
  const { I18nProvider, useT, useLocale } = createReactI18n(i18n);
  const container = document.createElement('div');
  const app = { i18n, asked, useT, container, text: () => container.textContent };
  app.Text = ({ scope = 'a' }) => {
    app.state = useLocale();
    return useT({ scope })('k');
  };
  app.tree = (props, children = <app.Text />) => (
    <StrictMode>
      <I18nProvider {...props}>
        <Suspense fallback="…">{children}</Suspense>
      </I18nProvider>
    </StrictMode>
  );
  app.show = (element) =>
    act(async () => {
      app.root ??= createRoot(container, { onCaughtError() {} });
      app.root.render(element);
    });
  return app;
}

test('a namespace loads under Suspense when a component first needs it', async () => {
  const slow = deferred();
  const app = setUp(() => slow.promise);
  await app.show(app.tree({ locale: 'de-AT' }));
  expect(app.text()).toBe('…');
  await act(async () => slow.resolve());
  expect(app.text()).toBe('a:de');
  expect(app.asked).toEqual(['de/a']);
  await app.show(app.tree({ locale: 'de-AT' }, <app.Text scope="b" />));
  expect(app.text()).toBe('b:de');
});

test('a switch keeps the old text, and the last of several wins', async () => {
  const gates = { de: deferred(), ar: deferred(), pl: deferred() };
  const app = setUp((id) => gates[id.slice(0, 2)]?.promise);
  const heard = [];
  await app.show(app.tree({ onLocaleChange: (locale) => heard.push(locale) }));
  await act(async () => ['de', 'pl', 'ar'].map(app.state.setLocale));
  await act(async () => gates.pl.resolve());
  expect([app.text(), app.state.locale]).toEqual(['a:en', 'en']);
  await act(async () => gates.ar.resolve());
  await act(async () => gates.de.resolve());
  expect([app.text(), app.state.dir, heard]).toEqual(['a:ar', 'rtl', ['ar']]);
});

test('a new locale prop keeps the old text too, and overrules a switch', async () => {
  const gates = { de: deferred(), pl: deferred() };
  const app = setUp((id) => gates[id.slice(0, 2)]?.promise);
  const onLocaleChange = vi.fn();
  await app.show(app.tree({ locale: 'en', onLocaleChange }));
  await act(async () => void app.state.setLocale('pl'));
  await app.show(app.tree({ locale: ['de'], onLocaleChange }));
  expect(app.text()).toBe('a:en');
  await act(async () => gates.de.resolve());
  await act(async () => gates.pl.resolve());
  expect(app.text()).toBe('a:de');
  expect(onLocaleChange).not.toHaveBeenCalled();
});

test('a failed switch rejects and changes nothing', async () => {
  const app = setUp((id) => (id === 'de/a' ? Promise.reject(new Error('offline')) : 0));
  await app.show(app.tree({}));
  await expect(app.state.setLocale('de')).rejects.toMatchObject({ locale: 'de', namespace: 'a' });
  expect(app.text()).toBe('a:en');
});

test('a failed load reaches the error boundary, and a later render tries again', async () => {
  class Boundary extends Component {
    state = {};
    static getDerivedStateFromError = (error) => ({ error });
    render = () => this.state.error?.message ?? this.props.children;
  }
  let isDown = true;
  const app = setUp(() => isDown && Promise.reject(new Error('offline')));
  const tree = (key) => <Boundary key={key}>{app.tree({})}</Boundary>;
  await app.show(tree(1));
  expect(app.text()).toContain('Could not load en/a.');
  expect(app.asked).toEqual(['en/a']);
  isDown = false;
  await new Promise((resolve) => setTimeout(resolve, 300));
  await app.show(tree(2));
  expect(app.text()).toBe('a:en');
});

test.each(sources)(
  'with $name, each request renders its own locale, and hydrates from its snapshot alone',
  async (source) => {
    const server = setUp(undefined, {}, source);
    const pages = await Promise.all(
      ['de', 'pl', 'ar'].map(async (locale) => {
        const snapshot = await createSnapshot(server.i18n, locale, ['a']);
        return [locale, JSON.stringify(snapshot), renderToString(server.tree({ snapshot }))];
      }),
    );
    for (const [locale, json, html] of pages) {
      const client = setUp(undefined, {}, source);
      client.container.innerHTML = html;
      const before = [...client.container.childNodes];
      const onRecoverableError = vi.fn();
      await act(async () =>
        hydrateRoot(client.container, client.tree({ snapshot: JSON.parse(json) }), {
          onRecoverableError,
        }),
      );
      expect([client.text(), client.asked, client.state.locale]).toEqual([
        `a:${locale}`,
        [],
        locale,
      ]);
      expect([...client.container.childNodes].every((node, at) => node === before[at])).toBe(true);
      expect(onRecoverableError).not.toHaveBeenCalled();
    }
  },
);

test('a failure that no component saw is forgotten', async () => {
  let gate = deferred();
  const app = setUp(() => gate?.promise);
  await app.show(app.tree({}));
  await app.show(null);
  await act(async () => gate.reject(new Error('offline')));
  gate = undefined;
  await new Promise((resolve) => setTimeout(resolve, 300));
  await app.show(app.tree({}));
  expect(app.text()).toBe('a:en');
});

test('rendering a snapshot on its own server changes no text and adds no locale', async () => {
  const instance = instanceWith();
  const i18n = createI18n(catalogOf({ en: resources.en, 'pt-BR': resources.de }), { instance });
  const { I18nProvider } = createReactI18n(i18n);
  const snapshot = await createSnapshot(i18n, 'pt-BR');
  instance.addResource('pt-BR', 'a', 'k', 'Later');
  renderToString(<I18nProvider snapshot={snapshot} />);
  expect((await i18n.load('pt'))('a.k')).toBe('Later');
});

test.each(sources)(
  'with $name, a newer snapshot replaces the texts of an older one',
  async (source) => {
    const app = setUp(undefined, {}, source);
    const snapshotOf = (a) => createSnapshot(createI18n(source.catalogOf({ en: { a } })), 'en');
    await app.show(app.tree({ snapshot: await snapshotOf({ k: 'Old', k_other: 'Old' }) }));
    await app.show(app.tree({ snapshot: await snapshotOf({ k: 'New' }) }));
    const t = await app.i18n.load('en', { scope: 'a' });
    expect([app.text(), t('k', { count: 2 })]).toEqual(['New', 'New']);
  },
);

test('t keeps its identity while more loads, and rich nodes need no keys', async () => {
  const app = setUp();
  const seen = new Set();
  function Rich() {
    const t = app.useT({ scope: 'a' });
    useEffect(() => void seen.add(t));
    const v = <u>v</u>;
    return (
      <p>{t.rich('rich', { v, b: (inner) => <b>{inner}</b>, i: (inner) => <i>{inner}</i> })}</p>
    );
  }
  await app.show(app.tree({}, <Rich />));
  await app.i18n.load('en');
  await app.show(app.tree({}, <Rich />));
  expect(app.container.innerHTML).toBe('<p><b>x</b> <u>v</u> <i>y</i></p>');
  expect(seen.size).toBe(1);
});

test('a hook outside its provider says so', () => {
  const { Text } = setUp();
  expect(() => renderToString(<Text />)).toThrow('Add an <I18nProvider>.');
});

test('an app on react-i18next shares its instance, and either side switches both', async () => {
  const instance = instanceWith({ resources: structuredClone(resources) });
  const app = setUp(undefined, { instance });
  await app.i18n.load('en');
  const Legacy = () => `${useTranslation('b').t('k')} `;
  function Bridge() {
    const { i18n } = useTranslation();
    return app.tree({ locale: i18n.language, onLocaleChange: i18n.changeLanguage });
  }
  await app.show(
    <I18nextProvider i18n={instance}>
      <Legacy />
      <Bridge />
    </I18nextProvider>,
  );
  expect(app.text()).toBe('b:en a:en');
  await act(() => instance.changeLanguage('de'));
  expect(app.text()).toBe('b:de a:de');
  await act(() => app.state.setLocale('pl'));
  expect(app.text()).toBe('b:pl a:pl');
});
