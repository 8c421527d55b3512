import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Problem, Rule } from '@keyrail/core/internal';
import { createLocator } from '@keyrail/core/internal';
import { globSync } from 'tinyglobby';
import { escapedFinder } from '../../env/find-escaped.js';
import type { EnvContext } from '../../env/inspect.js';
import { secretParts, withMountedFiles } from '../../env/secrets.js';
import { shownPath } from '../../env/settings.js';
import { UsageError } from '../../errors.js';
import { problemAt } from './problem.js';

/** What a browser can fetch. A server's own bundle may hold secrets. */
function clientGlobs(dir: string): string[] {
  const has = (name: string) => existsSync(join(dir, name));
  if (has('BUILD_ID') || (has('static') && (has('server') || dir.endsWith('.next')))) {
    return ['static/**', 'server/{app,pages}/**/*.{html,rsc,body}', 'server/pages/**/*.json'];
  }
  return has('server') && (has('client') || has('public')) ? ['{client,public}/**'] : ['**'];
}

const findLeakedSecrets = ({
  project,
  environment: { schema },
  modes,
  buildDir,
}: EnvContext): Problem[] => {
  if (buildDir === undefined) return [];
  if (!statSync(buildDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`There is no build folder at ${buildDir}.`);
  }
  const parts = new Map(
    modes.flatMap(({ values }) => [
      ...secretParts(schema, withMountedFiles(schema, values, project.root)),
    ]),
  );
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
        return problemAt(place, {
          key: name,
          message: `The value of the secret ${name} is in a file that browsers can fetch.`,
          fix: 'Keep it out of client code and props. If this build was published, replace the secret.',
        });
      });
    });
};

export const leakedSecrets: Rule<EnvContext> = {
  code: 'env-secret-leaked',
  severity: 'error',
  summary: "A secret's value is in a client file of the build.",
  check: findLeakedSecrets,
};
