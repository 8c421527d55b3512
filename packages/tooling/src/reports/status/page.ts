import { createHash } from 'node:crypto';
import { type CatalogContext, counted, type Finding, sourceFiles } from '@keyrail/i18n/node';
import { pageMark } from '../../files/page-mark.js';
import { tally } from '../terminal.js';
import { heatMap } from './heat-map.js';
import { dataBlock, heading, html, type Named, tableHead } from './html.js';
import { type CatalogData, findingRows, sideBySide } from './page-data.js';
import { startPage } from './page-script.js';
import { pageStyle } from './page-style.js';
import { type PageSchema, schemaPart } from './schemas.js';
import type { LocaleStatus } from './totals.js';

export interface PageCatalog extends Named {
  context: CatalogContext;
  locales: LocaleStatus[];
}

export interface PageContents {
  catalogs: PageCatalog[];
  /** Locale files that could not be taken as a catalog. */
  unopened: (Named & { reason: string })[];
  schemas: PageSchema[];
  /** Each with the package that holds its file. */
  findings: (Finding & { package: string })[];
}

function select(id: string, label: string, values: string[], all?: string): string {
  const options = values.map((value) => `<option value="${html(value)}">${html(value)}</option>`);
  return `<select id="${id}" aria-label="${label}">${all ? `<option value="">${all}</option>` : ''}${options.join('')}</select>`;
}

function listSection(id: string, title: string, controls: string[], heads: string[]): string {
  return `<section id="${id}"><h2>${title}</h2>
<div class="controls" id="${id}-controls"><input id="${id}-search" type="search" placeholder="Search" aria-label="Search the ${id}">${controls.join('')}<output id="${id}-count"></output></div>
<table class="list">${tableHead(heads)}<tbody id="${id}-rows"></tbody></table>
<button class="more" id="${id}-more">Show more</button></section>`;
}

/** A catalog's heat map, and the data of its side-by-side view. */
function catalogPart(catalog: PageCatalog, index: number): string {
  const { context, locales } = catalog;
  const { source, prefixed } = context.model;
  const names = locales.map(({ locale }) => locale);
  const namespaces = prefixed ? [...sourceFiles(context.model).keys()] : [];
  const { keys, cells } = sideBySide(context, names);
  const targets = [...names.filter((locale) => locale !== source), source];
  const data: CatalogData = { source, locales: targets, namespaces, keys };
  return [
    heading(catalog),
    `<p>${counted(keys.length, 'key')} in ${counted(locales.length, 'locale')}, from ${html(source)}.</p>`,
    heatMap(index, locales, namespaces),
    dataBlock(`catalog-${index}`, data),
    ...Array.from(cells, ([locale, each]) => dataBlock(`locale-${index}-${locale}`, each)),
  ].join('\n');
}

function findingsSection(findings: PageContents['findings']): string {
  const valuesOf = (name: 'code' | 'package'): string[] =>
    [...new Set(findings.map((each) => each[name]))].sort();
  const packages = valuesOf('package');
  const controls = [
    select('findings-code', 'Rule', valuesOf('code'), 'All rules'),
    packages.length > 1 ? select('findings-package', 'Package', packages, 'All packages') : '',
  ];
  return listSection('findings', 'Findings', controls, ['Severity', 'Rule', 'Place', 'Problem']);
}

/** The script fills in the locales and namespaces, which depend on the catalog. */
function textsSection(catalogs: PageCatalog[]): string {
  const options = catalogs.map(
    (each) => `<option>${html(`${each.package}: ${each.files.join(', ')}`)}</option>`,
  );
  const controls = [
    `<select id="texts-catalog" aria-label="Catalog"${catalogs.length > 1 ? '' : ' hidden'}>${options.join('')}</select>`,
    select('texts-locale', 'Locale', []),
    select('texts-namespace', 'Namespace', []),
    select('texts-state', 'State', ['translated', 'untranslated'], 'All texts'),
  ];
  const heads = ['Key', '<span id="texts-source"></span>', '<span id="texts-heading"></span>'];
  return listSection('texts', 'Side by side', controls, heads);
}

const hash = (text: string): string =>
  `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** One page that needs no other file, and whose policy lets it run no script but its own. */
export function formatPage({ catalogs, unopened, schemas, findings }: PageContents): string {
  const script = `(${startPage})()`;
  const hasSchemas = schemas.length > 0;
  const covered = `${counted(catalogs.length, 'catalog')}${hasSchemas ? ` and ${counted(schemas.length, 'env schema')}` : ''}`;
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8">${pageMark}
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${hash(script)}; style-src ${hash(pageStyle)}">
<title>Translation status</title><style>${pageStyle}</style></head><body>
<h1>Translation status</h1>
<p>${covered}. ${tally(findings)}.</p>
<nav><a href="#coverage">Coverage</a>${hasSchemas ? '<a href="#env">Env schemas</a>' : ''}<a href="#findings">Findings</a><a href="#texts">Side by side</a></nav>
<section id="coverage"><h2>Coverage</h2><p>Percent translated. Choose a cell to see its texts.</p>
${catalogs.map(catalogPart).join('\n')}
${unopened.map((each) => `${heading(each)}<p class="warning">${html(each.reason)}</p>`).join('\n')}</section>
${hasSchemas ? `<section id="env"><h2>Env schemas</h2>\n${schemas.map(schemaPart).join('\n')}</section>` : ''}
${findingsSection(findings)}
${textsSection(catalogs)}
${dataBlock('findings', findingRows(findings))}
<script>${script}</script></body></html>
`;
}
