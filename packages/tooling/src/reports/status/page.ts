import { createHash } from 'node:crypto';
import { type CatalogContext, counted, type Finding, sourceFiles } from '@keyrail/i18n/node';
import { pageMark } from '../../files/page-mark.js';
import { tally } from '../terminal.js';
import { sideBySide } from './page-data.js';
import { startPage } from './page-script.js';
import { pageStyle } from './page-style.js';
import { type LocaleStatus, percentOf, type Totals } from './totals.js';

const html = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

const dataBlock = (id: string, data: unknown): string =>
  `<script type="application/json" id="data-${html(id)}">${JSON.stringify(data).replaceAll('<', '\\u003c')}</script>`;

function heatCell(locale: string, totals: (Totals & { namespace?: string }) | undefined): string {
  if (!totals) return '<td>?</td>';
  const percent = percentOf(totals);
  const level = [25, 50, 75, 90, 100].filter((step) => percent >= step).length;
  const { namespace = '', translated, total } = totals;
  const title = `${locale} ${namespace}: ${translated} of ${total}`;
  return `<td><button class="h${level}" data-locale="${html(locale)}" data-namespace="${html(namespace)}" title="${html(title)}">${percent}</button></td>`;
}

function heatMap(locales: LocaleStatus[], namespaces: string[]): string {
  const heads = ['All', ...namespaces].map(
    (name) => `<th scope="col"><span>${html(name)}</span></th>`,
  );
  const rows = locales.map((each) => {
    const cells = [
      each,
      ...namespaces.map((name) => each.namespaces.find(({ namespace }) => namespace === name)),
    ];
    return `<tr><th scope="row">${html(each.locale)}</th>${cells.map((totals) => heatCell(each.locale, totals)).join('')}</tr>`;
  });
  return `<table id="heat"><thead><tr><th></th>${heads.join('')}</tr></thead><tbody>\n${rows.join('\n')}\n</tbody></table>`;
}

function select(id: string, label: string, values: string[], all?: string): string {
  const options = values.map((value) => `<option value="${html(value)}">${html(value)}</option>`);
  return `<select id="${id}" aria-label="${label}">${all ? `<option value="">${all}</option>` : ''}${options.join('')}</select>`;
}

function section(id: string, title: string, controls: string[], heads: string): string {
  return `<section id="${id}"><h2>${title}</h2>
<div class="controls" id="${id}-controls"><input id="${id}-search" type="search" placeholder="Search" aria-label="Search the ${id}">${controls.join('')}<output id="${id}-count"></output></div>
<div class="scroll"><table class="list"><thead><tr>${heads}</tr></thead><tbody id="${id}-rows"></tbody></table>
<button class="more" id="${id}-more">Show more</button></div></section>`;
}

/** One page that needs no other file, and whose policy lets it run no script but its own. */
export function formatPage(
  context: CatalogContext,
  locales: LocaleStatus[],
  findings: Finding[],
): string {
  const { model } = context;
  const names = locales.map(({ locale }) => locale);
  const targets = [...names.filter((locale) => locale !== model.source), model.source];
  const namespaces = model.prefixed ? [...sourceFiles(model).keys()] : [];
  const { keys, cells } = sideBySide(context, names);
  const listed = findings
    .map(({ keys: _, ...finding }) => finding)
    .sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
  const script = `(${startPage})(${JSON.stringify(model.source)})`;
  const hash = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">${pageMark}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(pageStyle)}">
<title>Translation status</title><style>${pageStyle}</style></head><body>
<h1>Translation status</h1>
<p>${counted(keys.length, 'key')} in ${counted(locales.length, 'locale')}, from ${html(model.source)}. ${tally(findings)}.</p>
<nav><a href="#coverage">Coverage</a><a href="#findings">Findings</a><a href="#texts">Side by side</a></nav>
<section id="coverage"><h2>Coverage</h2><p>Percent translated. Choose a cell to see its texts.</p>
${heatMap(locales, namespaces)}</section>
${section('findings', 'Findings', [select('findings-code', 'Rule', [...new Set(findings.map(({ code }) => code))].sort(), 'All rules')], '<th>Severity</th><th>Rule</th><th>Place</th><th>Problem</th>')}
${section('texts', 'Side by side', [select('texts-locale', 'Locale', targets), select('texts-namespace', 'Namespace', namespaces, 'All namespaces'), select('texts-state', 'State', ['translated', 'untranslated'], 'All texts')], `<th>Key</th><th>${html(model.source)}</th><th id="texts-heading"></th>`)}
${[dataBlock('findings', listed), dataBlock('keys', keys), ...Array.from(cells, ([locale, each]) => dataBlock(`locale-${locale}`, each))].join('\n')}
<script>${script}</script></body></html>
`;
}
