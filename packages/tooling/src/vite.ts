import { resolve } from 'node:path';
import type { Plugin, ViteDevServer } from 'vite';
import type { Project } from './config/config.js';
import { buildEnv } from './env/build.js';
import { type AppCatalog, catalogsOf, generateOnce, keepGenerated } from './plugins/catalog.js';
import { openProject } from './workspace/inherit.js';

export interface KeyrailViteOptions {
  /** A keyrail.config.json, relative to Vite's root. Found from there unless given. */
  config?: string;
}

/**
 * Keeps the catalog's types generated, validates the environment, and defines its public values.
 * The plugin's type is only its name, so that it fits whichever Vite the app has.
 */
export function keyrail(options: KeyrailViteOptions = {}): { name: string } {
  let project: Project | undefined;
  let envFiles: string[] = [];

  function serve(server: ViteDevServer, watched: Project): void {
    const failures = new Map<AppCatalog, string>();
    const show = (): void => {
      const message = [...failures.values()].join('\n\n');
      if (message)
        server.ws.send({ type: 'error', err: { message, stack: '', plugin: 'keyrail' } });
    };
    const watcher = keepGenerated(catalogsOf(watched), (failure, catalog) => {
      if (failure) {
        failures.set(catalog, failure);
        server.config.logger.error(failure, { timestamp: true });
      } else if (failures.delete(catalog) && failures.size === 0) {
        // The mended file may give the same output as before, which would leave the overlay up.
        server.ws.send({ type: 'full-reload' });
      }
      show();
    });
    server.ws.on('connection', show);
    // No hook says that this one server has closed: a restart starts the next before it does.
    const { close } = server;
    server.close = () => {
      watcher.close();
      return close();
    };
    // Vite restarts by itself for its own .env files, but not for the schema.
    server.watcher.add(envFiles).on('change', (file) => {
      if (envFiles.includes(resolve(file))) server.restart();
    });
  }

  const plugin: Plugin = {
    name: 'keyrail',
    async config({ root = '.', envDir }, { mode, isPreview }) {
      if (isPreview) return undefined;
      project = openProject(options.config, resolve(root));
      const env = await buildEnv(project, {
        mode,
        order: 'vite',
        dir: resolve(root, envDir || '.'),
      });
      envFiles = env?.watch ?? [];
      return env && { define: env.define };
    },
    configResolved({ command, build, logger }) {
      if (!project || command !== 'build') return;
      const catalogs = catalogsOf(project);
      generateOnce(catalogs);
      if (build.watch) keepGenerated(catalogs, (failure) => failure && logger.error(failure));
    },
    configureServer(server) {
      if (project) serve(server, project);
    },
  };
  return plugin;
}
