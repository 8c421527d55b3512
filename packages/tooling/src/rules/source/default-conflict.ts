import type { Rule } from '@keyrail/core/internal';
import type { Analysis, Catalog } from '../../analysis/analyze.js';
import { describeConflict, findConflicts } from '../../analysis/drafts/conflicts.js';
import { memoize } from '../../collections.js';
import { pathsFrom } from '../../files/paths.js';
import type { PackageContext } from '../context.js';

const conflictsIn = memoize((analysis: Analysis) =>
  memoize((catalog: Catalog) => findConflicts(analysis, catalog)),
);

export const defaultConflict: Rule<PackageContext> = {
  code: 'default-conflict',
  severity: 'warning',
  summary: 'Two calls give one key different default texts',
  *check({ analysis, calls, home }) {
    const shown = pathsFrom(`/${home.dir}`, '/');
    for (const { catalog, resolutions } of calls) {
      const conflicts = catalog.support.unsupported ? [] : conflictsIn(analysis)(catalog);
      const own = new Set(conflicts.length > 0 ? resolutions.map(({ use }) => use) : []);
      for (const conflict of conflicts)
        if (own.has(conflict.use)) yield describeConflict(analysis, conflict, shown);
    }
  },
};
