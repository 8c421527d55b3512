import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createLocator } from '@keyrail/core/internal';
import { globSync } from 'tinyglobby';
import { UsageError } from '../../errors.js';
import { secretValues, telltales } from '../secrets.js';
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

const entities: Record<string, string> = {
  '&': 'amp',
  '<': 'lt',
  '>': 'gt',
  '"': 'quot',
  "'": '#x27',
};

/** As it stands, and as a string, a string inside a string, a URL and HTML would write it. */
function spellings(text: string): string[] {
  const quote = (inner: string) => JSON.stringify(inner).slice(1, -1);
  const inScript = (inner: string) =>
    inner.replace(/[<>&]/g, (char) => `\\u00${char.charCodeAt(0).toString(16)}`);
  const strings = [quote(text), quote(quote(text)), quote(quote(quote(text)))];
  const html = text.replace(/[&<>"']/g, (char) => `&${entities[char]};`);
  const packed = strings.map((each) => inScript(each).replaceAll('$', '\\u0024'));
  return [
    ...new Set([
      text,
      ...strings,
      ...strings.map(inScript),
      ...packed,
      html,
      encodeURIComponent(text),
    ]),
  ];
}

export const leakedSecrets: Rule = ({ project, environment: { schema }, modes, buildDir }) => {
  if (buildDir === undefined) return [];
  if (!statSync(buildDir, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`There is no build folder at ${buildDir}.`);
  }
  const wanted = new Map<string, string>();
  for (const [name, secret] of modes.flatMap(({ values }) => [...secretValues(schema, values)])) {
    for (const spelling of telltales(secret).flatMap(spellings)) wanted.set(spelling, name);
  }
  const options = { cwd: buildDir, absolute: true, dot: true, ignore: ['**/node_modules/**'] };
  return globSync(clientGlobs(buildDir), options)
    .sort()
    .flatMap((path) => {
      const bytes = readFileSync(path);
      const offsets = new Map<string, number>();
      for (const [spelling, name] of wanted) {
        const offset = offsets.has(name) ? -1 : bytes.indexOf(spelling);
        if (offset >= 0) offsets.set(name, offset);
      }
      return Array.from(offsets, ([name, offset]) => {
        const before = bytes.toString('utf8', 0, offset);
        const place = { file: shownPath(project, path), ...createLocator(before)(before.length) };
        return report('env-secret-leaked', place, {
          key: name,
          message: `The value of the secret ${name} is in a file that browsers can fetch.`,
          fix: 'Keep it out of client code and props. If this build was published, replace the secret.',
        });
      });
    });
};
