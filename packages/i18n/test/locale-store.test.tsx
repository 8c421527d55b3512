// @vitest-environment happy-dom
import { act, StrictMode, Suspense } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createI18n, createLocaleStore, createSnapshot } from '../src/index.js';
import { createReactI18n, createTestWrapper } from '../src/react.js';
import { compiled, deferred, sources } from './support.js';

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true });

const resourcesIn = (...locales) =>
  Object.fromEntries(
    locales.map((locale) => [locale, { a: { g: { k: `a:${locale}` } }, b: { k: `b:${locale}` } }]),
  );
const resources = resourcesIn('en', 'de', 'pl');
const withCode = (code) => expect.objectContaining({ code });

function setUp(gate?, source = compiled) {
  const i18n = createI18n(source.gatedCatalog(resources, gate).catalog);
  const store = createLocaleStore({ locale: ['fr', 'en'] });
  return { i18n, store, t: store.translator(i18n, { scope: 'a' }) };
}

describe.each(sources)('with $name', (source) => {
  test('a translator follows the store, with its scopes and methods', async () => {
    const { store, t } = setUp(undefined, source);
    const [group, { html }] = [t.scope('g'), t];
    await store.ready();
    expect(t('g.k')).toBe('a:en');
    await store.set('de-CH');
    expect([t('g.k'), group('k'), html('g.k'), t.locale, store.get()]).toEqual([
      ...['a:de', 'a:de', 'a:de'],
      ...['de', 'de-CH'],
    ]);
  });

  test('a call before the texts have loaded says what to await', () => {
    expect(() => setUp(undefined, source).t('g.k')).toThrow(withCode('not-loaded'));
  });

  test('a test wrapper has the texts in the first render', async () => {
    const i18n = createI18n(source.catalogOf(resources));
    const { I18nProvider, useT } = createReactI18n(i18n);
    const Wrapper = await createTestWrapper(i18n, I18nProvider, 'de');
    const Text = () => useT({ scope: 'b' })('k');
    const container = document.createElement('div');
    act(() =>
      createRoot(container).render(
        <Wrapper>
          <Text />
        </Wrapper>,
      ),
    );
    expect(container.textContent).toBe('b:de');
  });
});

test('a failed switch rejects and changes nothing', async () => {
  const { store, t } = setUp((id) => id.startsWith('de') && Promise.reject(Error('offline')));
  await store.ready();
  await expect(store.set('de')).rejects.toEqual(withCode('load-failed'));
  expect([t('g.k'), store.get()]).toEqual(['a:en', ['fr', 'en']]);
});

test('the last switch wins over a slower one', async () => {
  const slow = deferred();
  const { store, t } = setUp((id) => id.startsWith('de') && slow.promise);
  const first = store.set('de');
  await store.set('pl');
  slow.resolve();
  await first;
  expect(t('g.k')).toBe('a:pl');
});

test('a switch waits for a translator that is made meanwhile', async () => {
  const { i18n, store } = setUp();
  const switching = store.set('de');
  const late = store.translator(i18n, { scope: 'b' });
  await switching;
  expect(late('k')).toBe('b:de');
});

test('a listener hears the locale at once, and then each switch until it stops', async () => {
  const store = createLocaleStore({ locale: 'en' });
  const heard = [];
  const stop = store.subscribe((locale) => heard.push(locale));
  await store.set('de');
  await store.set('de');
  stop();
  await store.set('pl');
  expect(heard).toEqual(['en', 'de']);
});

test('on a server, a store can be made but not used, unless there is one user', async () => {
  const descriptor = Object.getOwnPropertyDescriptor(globalThis, 'window');
  onTestFinished(() => void Object.defineProperty(globalThis, 'window', descriptor));
  delete globalThis.window;
  const { i18n, store, t } = setUp();
  await store.ready();
  expect(() => t('g.k')).toThrow(withCode('store-on-server'));
  await expect(store.set('de')).rejects.toEqual(withCode('store-on-server'));

  const own = createLocaleStore({ singleUser: true });
  const ownT = own.translator(i18n);
  await own.set('de');
  expect(ownT('b.k')).toBe('b:de');
});

describe('providers', () => {
  function reactApp(catalogResources) {
    const i18n = createI18n(compiled.catalogOf(catalogResources));
    const { I18nProvider, useT, useLocale } = createReactI18n(i18n);
    const app = { i18n };
    function Text() {
      app.state = useLocale();
      return useT({ scope: 'b' })('k');
    }
    app.tree = (props) => (
      <I18nProvider {...props}>
        <Suspense fallback="…">
          <Text />
        </Suspense>
      </I18nProvider>
    );
    return app;
  }

  test('of two catalogs follow one store, whichever side switches', async () => {
    const [first, second] = [reactApp(resources), reactApp(resourcesIn('en', 'de'))];
    const store = createLocaleStore({ locale: 'en' });
    const t = store.translator(first.i18n, { scope: 'a' });
    const onLocaleChange = vi.fn();
    const container = document.createElement('div');
    await act(async () =>
      createRoot(container).render(
        <StrictMode>
          {first.tree({ store, onLocaleChange })} {second.tree({ store })}
        </StrictMode>,
      ),
    );
    await act(() => first.state.setLocale('de'));
    expect([container.textContent, t('g.k')]).toEqual(['b:de b:de', 'a:de']);
    expect(onLocaleChange.mock.calls).toEqual([['de']]);
    await act(() => store.set('pl'));
    expect([container.textContent, t('g.k')]).toEqual(['b:pl b:en', 'a:pl']);
  });

  test("with a snapshot hydrate in the snapshot's locale, and set the store to it", async () => {
    const app = reactApp(resources);
    const store = createLocaleStore({ locale: 'pl' });
    const tree = app.tree({ store, snapshot: await createSnapshot(app.i18n, 'de') });
    const container = document.createElement('div');
    container.innerHTML = renderToString(tree);
    expect(store.get()).toBe('pl');
    const onRecoverableError = vi.fn();
    await act(async () => hydrateRoot(container, tree, { onRecoverableError }));
    expect([container.textContent, store.get()]).toEqual(['b:de', 'de']);
    expect(onRecoverableError).not.toHaveBeenCalled();
    await act(() => store.set('en'));
    expect(container.textContent).toBe('b:en');
  });
});
