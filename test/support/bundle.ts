import { gzipSync } from 'node:zlib';
import { build } from 'rolldown';
import type { Project } from './project.js';

/** Bundles and minifies one of the project's files for a browser, as a production build does. */
export async function bundleForBrowser(project: Project, file: string, external: RegExp[] = []) {
  const { output } = await build({
    input: project.path(file),
    cwd: project.dir,
    platform: 'browser',
    external,
    write: false,
    logLevel: 'silent',
    transform: { define: { 'process.env.NODE_ENV': '"production"' } },
    output: { format: 'esm', minify: true, comments: false },
  });
  const code = output.map((chunk) => (chunk.type === 'chunk' ? chunk.code : '')).join('');
  const chunks = new Map(
    output.flatMap((each) => (each.type === 'chunk' ? [[each.fileName, each]] : [])),
  );
  // A set's iterator also visits what is added on the way.
  const atStart = new Set([output[0]]);
  for (const { imports } of atStart)
    for (const name of imports) if (chunks.has(name)) atStart.add(chunks.get(name));
  /** The code that runs before any `import()`. */
  const entry = [...atStart].map((chunk) => chunk.code).join('');
  return { code, entry, gzipped: gzipSync(code, { level: 9 }).length };
}
