import { printable } from '../plain.js';
import type { Paint } from '../style.js';
import { type LocaleStatus, percentOf, type Totals } from './totals.js';

const barWidth = 20;
const localesPerBlock = 10;

/** Pads the cells of each column: the first to the left, the rest to the right. */
function aligned(rows: string[][]): string[][] {
  const widths =
    rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows.map((row) =>
    row.map((cell, column) =>
      column === 0 ? cell.padEnd(widths[0] ?? 0) : cell.padStart(widths[column] ?? 0),
    ),
  );
}

function barTable(title: string, rows: [name: string, Totals][], paint: Paint): string[] {
  const cells = aligned([
    [title, 'Done', 'Translated', 'Missing', 'Empty'],
    ...rows.map(([name, totals]) => [
      printable(name),
      `${percentOf(totals)}%`,
      ...[totals.translated, totals.missing, totals.empty].map((count) =>
        count.toLocaleString('en'),
      ),
    ]),
  ]);
  return cells.map((row, index) => {
    const totals = rows[index - 1]?.[1];
    if (!totals) return paint('bold', row.join('  '));
    const percent = percentOf(totals);
    const filled = Math.floor((percent * barWidth) / 100);
    const colour = percent === 100 ? 'green' : percent >= 80 ? 'yellow' : 'red';
    return [
      ...row,
      paint(colour, '█'.repeat(filled)) + paint('dim', '░'.repeat(barWidth - filled)),
    ].join('  ');
  });
}

function matrix(locales: LocaleStatus[], paint: Paint): string[] {
  const names = [
    ...new Set(locales.flatMap(({ namespaces }) => namespaces.map(({ namespace }) => namespace))),
  ];
  const cell = ({ namespaces }: LocaleStatus, name: string): string => {
    const totals = namespaces.find(({ namespace }) => namespace === name);
    return totals ? `${percentOf(totals)}%` : '?';
  };
  return aligned([
    ['Namespace', ...locales.map(({ locale }) => locale)],
    ...names.map((name) => [printable(name), ...locales.map((each) => cell(each, name))]),
  ]).map((row, index) => (index === 0 ? paint('bold', row.join('  ')) : row.join('  ')));
}

/** The locales, and then their namespaces: in detail for one locale, and as percentages for more. */
export function formatStatus(
  locales: LocaleStatus[],
  source: string,
  showsNamespaces: boolean,
  paint: Paint,
): string[] {
  const lines = barTable(
    'Locale',
    locales.map((each) => [each.locale === source ? `${source} (source)` : each.locale, each]),
    paint,
  );
  if (!showsNamespaces) return lines;
  const [only, second] = locales;
  if (only && !second)
    return [
      ...lines,
      '',
      ...barTable(
        'Namespace',
        only.namespaces.map((each) => [each.namespace, each]),
        paint,
      ),
    ];
  const targets = locales.filter(({ locale }) => locale !== source);
  for (let from = 0; from < targets.length; from += localesPerBlock)
    lines.push('', ...matrix(targets.slice(from, from + localesPerBlock), paint));
  return lines;
}
