import fs from 'node:fs';
import { join } from 'node:path';
import { repo } from './project.js';

/**
 * The apps that a page's examples make up. A code block whose first line is `// some/path` is that
 * file, and `<!-- app -->` begins another app, which may have a name.
 */
export function appsIn(page: string) {
  const [first = '', ...rest] = fs
    .readFileSync(join(repo, page), 'utf8')
    .split(/<!-- app ?(\w*) -->/);
  const parts = [
    ['', first],
    ...rest.flatMap((name, at) => (at % 2 ? [] : [[name, rest[at + 1]]])),
  ];
  return parts.map(([name, text = '']) => {
    const files: Record<string, string> = {};
    for (const [block, language, code = ''] of text.matchAll(/^```(tsx?|json)\n(.*?)^```/gms)) {
      const [header, path] = /^\/\/ (\S+\.\w+)\n/.exec(code) ?? [];
      if (header && path) files[path] = code.slice(header.length);
      else if (language !== 'json')
        throw new Error(`In ${page}, this block names no file:\n${block}`);
    }
    return { name, files };
  });
}

export const appFromDocs = (page: string, name: string) =>
  appsIn(page).find((app) => app.name === name)?.files ?? {};
