import { readFileSync } from 'node:fs';

const mark = '?lazy';

/**
 * Gives the code behind an `import()` its own copy of each module. An app's bundler puts a shared
 * module into the main file with all that either side uses of it, so every page would pay for code
 * that it never fetches. The modules of the i18n runtime hold no state but caches.
 * @type {import('rolldown').Plugin}
 */
export const copyForLazyCode = {
  name: 'copy-for-lazy-code',
  async resolveId(name, importer, { kind }) {
    if (kind !== 'dynamic-import' && !importer?.endsWith(mark)) return null;
    const resolved = await this.resolve(name, importer.replace(mark, ''));
    return !resolved || resolved.external ? resolved : { ...resolved, id: resolved.id + mark };
  },
  load: (id) => (id.endsWith(mark) ? readFileSync(id.slice(0, -mark.length), 'utf8') : null),
};
