import type { Spans } from './code-spans.js';
import type { CatalogData, Cell, FindingRow } from './page-data.js';

/**
 * The page's script. It is written out with `toString`, so it can use nothing from outside itself.
 * Catalog text reaches the page only as text nodes.
 */
export function startPage(): void {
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

  const code = (textContent: string): HTMLElement =>
    Object.assign(document.createElement('code'), { textContent });
  const withCode = (spans: Spans): (HTMLElement | string)[] =>
    spans.map((text, index) => (index % 2 === 1 ? code(text) : text));

  function cell(className: string, ...contents: (HTMLElement | string)[]): HTMLElement {
    const element = Object.assign(document.createElement('td'), { className });
    element.append(...contents);
    return element;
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

  table<FindingRow>(
    'findings',
    () => {
      const [matches, rule] = [matcher('findings-search'), byId('findings-code').value];
      // A lone package has no control.
      const owner = byId('findings-package')?.value;
      return data<FindingRow[]>('findings').filter(
        (each) =>
          (!rule || each.code === rule) &&
          (!owner || each.package === owner) &&
          [each.message.join(''), each.file, each.key].some(matches),
      );
    },
    ({ severity, code: rule, message, fix, file, line, key }) => [
      cell(severity, severity),
      cell('', code(rule)),
      cell('', code(`${file}:${line}`), ...(key ? ['\n', code(key)] : [])),
      cell('problem', ...withCode(message), '\n', ...withCode(fix)),
    ],
  );

  // It is written as a `<select>`.
  const catalogs = document.getElementById('texts-catalog') as HTMLSelectElement;
  const catalog = (): CatalogData => data(`catalog-${catalogs.selectedIndex}`);
  const textsOf = (locale: string): Cell[] => data(`locale-${catalogs.selectedIndex}-${locale}`);

  /** Keeps the choice if it is still on offer. */
  function offer(id: string, values: string[], labelOfNone = ''): void {
    const { value: chosen } = byId(id);
    const option = (value: string): HTMLElement =>
      Object.assign(document.createElement('option'), { value, textContent: value || labelOfNone });
    byId(id).replaceChildren(...values.map(option));
    byId(id).value = values.includes(chosen) ? chosen : (values[0] ?? '');
  }

  function showCatalog(): void {
    const { source, locales, namespaces } = catalog();
    offer('texts-locale', locales);
    offer('texts-namespace', ['', ...namespaces], 'All namespaces');
    byId('texts-source').textContent = source;
  }
  showCatalog();
  // This runs before the event bubbles up to the listener that refreshes the table.
  catalogs.addEventListener('input', showCatalog);

  function textCell(locale: string, index: number): HTMLElement {
    const text = textsOf(locale)[index] ?? '';
    const element =
      typeof text === 'string'
        ? Object.assign(cell('', text), { lang: locale, dir: 'auto' })
        : cell(`none ${text[0]}`, text[0]);
    element.setAttribute('data-locale', locale);
    return element;
  }

  const refreshTexts = table<number>(
    'texts',
    () => {
      const { source, keys } = catalog();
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
      cell('', code(catalog().keys[index]?.[0] ?? '')),
      textCell(catalog().source, index),
      textCell(byId('texts-locale').value, index),
    ],
  );

  byId('coverage').addEventListener('click', ({ target }) => {
    if (!(target instanceof HTMLElement)) return;
    const { locale, namespace = '' } = target.dataset;
    if (!locale) return;
    catalogs.selectedIndex = Number(target.closest('table')?.getAttribute('data-catalog'));
    showCatalog();
    byId('texts-locale').value = locale;
    byId('texts-namespace').value = namespace;
    refreshTexts();
    byId('texts').scrollIntoView();
  });
}
