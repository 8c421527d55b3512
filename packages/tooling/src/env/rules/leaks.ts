import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createLocator } from '@keyrail/core/internal';
import { globSync } from 'tinyglobby';
import { UsageError } from '../../errors.js';
import { escapedFinder } from '../find-escaped.js';
import { secretParts } from '../secrets.js';
import { shownPath } from '../settings.js';
import { type Rule, report } from './rule.js';

/** What a browser can fetch. A server's own bundle may hold secrets. */
function clientGlobs(dir: string): string[] {
  const has = (name: string) => existsSync(join(dir, name));
  if (has('BUILD_ID') || (has('static') && (has('server') || dir.endsWith('.next')))) {
    return ['static/**', 'server/{app,pages}/**/*.{html,rsc,body}', 'server/pages/**/*.json'];
  }
  return has('server') && (has('client') || has('public')) ? ['{client,public}/**'] : ['**'];
}

export const leakedSecrets: Rule = ({ project, environment: { schema }, modes, buildDir }) => {
  if (buildDir === undefined) return [];
  if (!statSync(buildDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`There is no build folder at ${buildDir}.`);
  }
  const parts = new Map(modes.flatMap(({ values }) => [...secretParts(schema, values)]));
  const searches = Array.from(parts, ([part, name]) => ({ name, find: escapedFinder(part) }));
  const options = { cwd: buildDir, absolute: true, dot: true, ignore: ['**/node_modules/**'] };
  return globSync(clientGlobs(buildDir), options)
    .sort()
    .flatMap((path) => {
      const bytes = readFileSync(path);
      const found = new Map<string, string>();
      for (const { name, find } of searches) {
        const before = found.get(name) ?? find(bytes);
        if (before !== undefined) found.set(name, before);
      }
      return Array.from(found, ([name, before]) => {
        const place = { file: shownPath(project, path), ...createLocator(before)(before.length) };
        return report('env-secret-leaked', place, {
          key: name,
          message: `The value of the secret ${name} is in a file that browsers can fetch.`,
          fix: 'Keep it out of client code and props. If this build was published, replace the secret.',
        });
      });
    });
};
