import { build } from 'vite';

/**
 * Bundles a program for Node with its libraries, in production mode, and gives the file to run.
 * Without a bundler, use-intl would parse its messages and Lingui would load its compiler.
 * @param {import('./app.js').App} app
 * @param {string} name
 * @param {string} code
 * @param {Record<string, string>} [alias]
 */
export async function buildForNode(app, name, code, alias = {}) {
  app.write({ [`${name}.js`]: code });
  await build({
    root: app.dir,
    configFile: false,
    logLevel: 'error',
    resolve: { alias },
    define: { 'process.env.NODE_ENV': '"production"' },
    ssr: { noExternal: true },
    build: { ssr: `${name}.js`, outDir: `dist-${name}`, minify: true },
  });
  return `dist-${name}/${name}.js`;
}
