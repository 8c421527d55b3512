import type { Finding } from '@keyrail/i18n/node';
import type { Cell } from './page-data.js';

/**
 * The page's script. It is written out with `toString`, so it can use nothing from outside itself.
 * Catalog text reaches the page only through `textContent`.
 */
export function startPage(source: string): void {
  const pageSize = 100;
  // The page has each id that is asked for, and `value` is read only from controls.
  const byId = (id: string) => document.getElementById(id) as HTMLInputElement;
  const parsed = new Map<string, unknown>();
  /** A locale's texts are parsed when it is first shown. */
  function data<Shape>(id: string): Shape {
    if (!parsed.has(id)) parsed.set(id, JSON.parse(byId(`data-${id}`).textContent ?? ''));
    // The blocks are written together with this script.
    return parsed.get(id) as Shape;
  }

  function cell(text: string, className = '', lang = ''): HTMLElement {
    return Object.assign(
      document.createElement('td'),
      { textContent: text, className },
      lang && { lang, dir: 'auto' },
    );
  }

  /** Wires a table to its controls. It shows a page of rows at a time, which keeps it quick. */
  function table<Item>(
    id: string,
    select: () => Item[],
    render: (item: Item) => HTMLElement[],
  ): () => void {
    let items: Item[] = [];
    const [body, more] = [byId(`${id}-rows`), byId(`${id}-more`)];
    const extend = (): void => {
      const from = body.childElementCount;
      for (const item of items.slice(from, from + pageSize))
        body.appendChild(document.createElement('tr')).append(...render(item));
      more.hidden = body.childElementCount === items.length;
      byId(`${id}-count`).textContent =
        `${body.childElementCount} of ${items.length.toLocaleString('en')}`;
    };
    const refresh = (): void => {
      items = select();
      body.replaceChildren();
      extend();
    };
    more.addEventListener('click', extend);
    byId(`${id}-controls`).addEventListener('input', refresh);
    refresh();
    return refresh;
  }

  const matcher = (id: string): ((text: unknown) => boolean) => {
    const query = byId(id).value.trim().toLowerCase();
    return (text) => typeof text === 'string' && text.toLowerCase().includes(query);
  };

  table<Finding>(
    'findings',
    () => {
      const [matches, code] = [matcher('findings-search'), byId('findings-code').value];
      return data<Finding[]>('findings').filter(
        (each) =>
          (!code || each.code === code) && [each.message, each.file, each.key].some(matches),
      );
    },
    ({ severity, code, message, fix, file, line, key }) => [
      cell(severity, severity),
      cell(code, 'code'),
      cell(`${file}:${line}\n${key ?? ''}`, 'code'),
      cell(`${message}\n${fix ?? ''}`),
    ],
  );

  const keys = data<[string, string][]>('keys');
  const textsOf = (locale: string): Cell[] => data(`locale-${locale}`);
  const refreshTexts = table<number>(
    'texts',
    () => {
      const [locale = source, namespace, state] = ['locale', 'namespace', 'state'].map(
        (name) => byId(`texts-${name}`).value,
      );
      const [matches, originals, own] = [matcher('texts-search'), textsOf(source), textsOf(locale)];
      const isLacking = (text: Cell = ''): boolean =>
        typeof text !== 'string' && text[0] !== 'inherited';
      byId('texts-heading').textContent = locale;
      return keys.flatMap(([key, name], index) => {
        const isWanted =
          (!namespace || name === namespace) &&
          (!state || isLacking(own[index]) === (state === 'untranslated'));
        return isWanted && [key, originals[index], own[index]].some(matches) ? index : [];
      });
    },
    (index) => [
      cell(keys[index]?.[0] ?? '', 'code'),
      ...[source, byId('texts-locale').value].map((locale) => {
        const text = textsOf(locale)[index] ?? '';
        return typeof text === 'string' ? cell(text, '', locale) : cell(text[0], `none ${text[0]}`);
      }),
    ],
  );

  byId('heat').addEventListener('click', ({ target }) => {
    const { locale, namespace = '' } = target instanceof HTMLElement ? target.dataset : {};
    if (!locale) return;
    byId('texts-locale').value = locale;
    byId('texts-namespace').value = namespace;
    refreshTexts();
    byId('texts').scrollIntoView();
  });
}
