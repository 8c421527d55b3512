import { html } from './html.js';
import { type LocaleStatus, percentOf, type Totals } from './totals.js';

function heatCell(locale: string, totals: (Totals & { namespace?: string }) | undefined): string {
  if (!totals) return '<td>?</td>';
  const percent = percentOf(totals);
  const level = [25, 50, 75, 90, 100].filter((step) => percent >= step).length;
  const { namespace = '', translated, total } = totals;
  const title = `${locale} ${namespace}: ${translated} of ${total}`;
  return `<td><button class="h${level}" data-locale="${html(locale)}" data-namespace="${html(namespace)}" title="${html(title)}">${percent}</button></td>`;
}

/** A row for each locale and a column for each namespace. `catalog` is its place on the page. */
export function heatMap(catalog: number, locales: LocaleStatus[], namespaces: string[]): string {
  const heads = ['All', ...namespaces].map(
    (name) => `<th scope="col" title="${html(name)}"><span>${html(name)}</span></th>`,
  );
  const rows = locales.map((each) => {
    const cells = [
      each,
      ...namespaces.map((name) => each.namespaces.find(({ namespace }) => namespace === name)),
    ];
    return `<tr><th scope="row">${html(each.locale)}</th>${cells.map((totals) => heatCell(each.locale, totals)).join('')}</tr>`;
  });
  return `<div class="scroll"><table class="heat" data-catalog="${catalog}"><thead><tr><td></td>${heads.join('')}</tr></thead><tbody>\n${rows.join('\n')}\n</tbody></table></div>`;
}
