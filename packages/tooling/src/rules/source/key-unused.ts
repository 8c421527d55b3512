import type { Problem, Rule } from '@keyrail/core/internal';
import { type LocaleFile, messagesOf, positionOf } from '@keyrail/i18n/node';
import type { Catalog } from '../../analysis/analyze.js';
import type { Scan } from '../../analysis/scan.js';
import type { Unclaimed } from '../../analysis/usage/usage.js';
import { addTo } from '../../collections.js';
import { pathsFrom } from '../../files/paths.js';
import type { PackageContext } from '../context.js';

/** Where a computed key reaches most of a namespace, and at least this many keys, they come from data. */
const manyKeys = 20;

function describe(
  scan: Scan,
  { owner }: Catalog,
  { key, gaps: [gap] }: Unclaimed,
): Pick<Problem, 'message' | 'fix'> {
  if (!gap)
    return {
      message: `Nothing uses "${key}".`,
      fix: '`keyrail prune` removes it. The config\'s "keep" keeps it.',
    };
  const { file, line } = scan.locate(gap.file, gap.offset);
  const user =
    gap.kind === 'call' ? 'a call that could not be resolved' : 'code that could not be read';
  return {
    message: `The code never names "${key}", though ${user} may use it.`,
    fix: `Remove it unless ${pathsFrom(`/${owner.dir}`, '/')(file)}:${line} uses it, or else list it in the config's "keep".`,
  };
}

export const keyUnused: Rule<PackageContext> = {
  code: 'key-unused',
  severity: 'warning',
  summary: 'Nothing uses a key',
  *check({ analysis: { scan }, catalogs }) {
    for (const catalog of catalogs.filter(({ support }) => !support.unsupported)) {
      const byFile = new Map<LocaleFile, Unclaimed[]>();
      for (const each of catalog.usage.unclaimed()) addTo(byFile, each.message.file, each);
      for (const [file, keys] of byFile) {
        const held = keys.filter(({ gaps }) => gaps.length > 0).length;
        const isData = held >= manyKeys && held > messagesOf(catalog.model, file).size / 2;
        for (const each of keys.filter(({ gaps }) => !isData || gaps.length === 0)) {
          const { path, forms } = each.message;
          yield {
            ...describe(scan, catalog, each),
            file: catalog.pathOf(file.file),
            ...(positionOf(file, path) ??
              positionOf(file, forms[0] ?? '') ?? { line: 1, column: 1 }),
            locale: file.locale,
            key: each.key,
          };
        }
      }
    }
  },
};
