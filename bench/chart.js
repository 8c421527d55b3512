// node bench/chart.js: draws docs/performance.svg from the last run of the `types` suite.
import fs from 'node:fs';
import { join } from 'node:path';

const results = JSON.parse(
  fs.readFileSync(join(import.meta.dirname, '.work/results.json'), 'utf8'),
);
const title = 'tsc 7, 10,000 keys';

const bars = new Map();
for (const { name, rows } of results.filter(({ name }) => name.startsWith(`${title}, `))) {
  const style = name.slice(title.length + 2);
  // That row is of the `i18next-types` suite.
  if (style === 'useTranslation') continue;
  for (const { contender, value } of rows)
    if (contender === 'Keyrail') bars.set(`Keyrail, ${style}`, value);
    else if (!contender.startsWith('Keyrail')) bars.set(contender, value);
}
if (bars.size === 0) throw new Error('Run `npm run bench -- types` first.');

const longest = Math.max(...bars.values());
const rows = [...bars]
  .sort(([, a], [, b]) => a - b)
  .map(([label, ms], index) => {
    const y = 52 + index * 30;
    const width = Math.round((ms / longest) * 400);
    const fill = label.startsWith('Keyrail') ? '#1f6b52' : '#a3aca7';
    return `<text x="230" y="${y + 15}" text-anchor="end">${label}</text>
<rect x="240" y="${y}" width="${width}" height="20" fill="${fill}"/>
<text x="${248 + width}" y="${y + 15}">${(ms / 1000).toFixed(2)} s</text>`;
  });

fs.writeFileSync(
  join(import.meta.dirname, '../docs/performance.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 ${64 + rows.length * 30}" font-family="sans-serif" font-size="14" fill="#22302b">
<title>Type-checking time, by library</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="20" y="30" font-weight="bold">Checking 2,000 calls against 10,000 keys, with TypeScript 7</text>
${rows.join('\n')}
</svg>
`,
);
