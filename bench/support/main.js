import fs from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { App, benchDir, builds, workDir } from './app.js';
import { options, wantedSuites } from './options.js';

/** @param {number[]} numbers */
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const shown = (number) => Number(number.toPrecision(3)).toLocaleString('en');

const results = [];

/** @typedef {number | { value: number, megabytes?: number, note?: string }} Sample */

/** What a suite's default export is given. */
const bench = {
  /** The folder with real catalogs, from `--corpus`. */
  corpus: options.corpus,

  /** Whether `--only <pattern>` leaves a comparison in, for suites whose set-up is slow. */
  wants: (name) => new RegExp(options.only ?? '').test(name),

  app: (name, files, build) => new App(name, files, build),

  /**
   * Runs the contenders in turn, `runs` times over, and prints each one's median and its ratio to
   * the first one's. Lower is better.
   * @param {string} name
   * @param {Record<string, () => Sample | Promise<Sample>>} contenders
   * @param {{ unit?: string, runs?: number, targets?: Record<string, number> }} [options]
   *   `targets` holds, by contender, how many times faster the first is meant to be. It is
   *   always meant to be as fast as an earlier build.
   */
  async compare(name, contenders, { unit = 'ms', runs = 5, targets = {} } = {}) {
    if (!bench.wants(name)) return;
    const samples = new Map(Object.keys(contenders).map((contender) => [contender, []]));
    for (let run = 0; run < runs; run++) {
      for (const [contender, measure] of Object.entries(contenders)) {
        const sample = await measure();
        samples.get(contender).push(typeof sample === 'number' ? { value: sample } : sample);
      }
    }
    const rows = Array.from(samples, ([contender, each]) => ({
      contender,
      ...each[0],
      value: median(each.map((sample) => sample.value)),
      megabytes: each[0].megabytes && median(each.map((sample) => sample.megabytes)),
    }));
    console.log(`\n${name} (median of ${runs})`);
    for (const row of rows) {
      const ratio = row.value / rows[0].value;
      const isEarlierBuild = row.contender === builds[1]?.name;
      const target = isEarlierBuild ? 1 : targets[row.contender];
      const cells = [
        row.contender.padEnd(32),
        `${unit === 'B' ? row.value.toLocaleString('en') : shown(row.value)} ${unit}`.padStart(12),
        row.megabytes && `${Math.round(row.megabytes)} MB`.padStart(9),
        row !== rows[0] && `${shown(ratio)}×`.padStart(8),
        target && `target ${shown(target)}×: ${ratio >= target ? 'met' : 'MISSED'}`,
        row.note,
      ];
      console.log(`  ${cells.filter(Boolean).join('  ')}`);
    }
    results.push({ name, unit, runs, rows });
    fs.writeFileSync(join(workDir, 'results.json'), JSON.stringify(results, null, 2));
  },
};

const suites = fs.readdirSync(join(benchDir, 'suites')).map((file) => file.replace(/\.js$/, ''));
const unknown = wantedSuites.find((suite) => !suites.includes(suite));
if (unknown)
  throw new Error(`There is no suite "${unknown}". The suites are ${suites.join(', ')}.`);

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const suite of wantedSuites.length > 0 ? wantedSuites : suites) {
  await (await import(`../suites/${suite}.js`)).default(bench);
}
