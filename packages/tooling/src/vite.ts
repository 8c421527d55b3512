import { resolve } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { Plugin, ViteDevServer } from 'vite';
import type { Project } from './config/config.js';
import type { BuildEnv } from './env/build.js';
import { type AppCatalog, catalogsOf, generateOnce, keepGenerated } from './plugins/catalog.js';
import {
  buildViteEnv,
  envSettingsOf,
  exposureWarnings,
  serverGlobals,
  type ViteEnvSettings,
} from './plugins/vite-env.js';
import { openProject } from './workspace/inherit.js';

/** The options of the Vite plugin. */
export interface KeyrailViteOptions {
  /**
   * The path of keyrail.config.json, relative to Vite's root.
   * @default the nearest one, from Vite's root up to its package.json
   */
  config?: string;
}

/** What Vitest hands its plugins for each project. `defines` become globals of the tests. */
interface VitestContext {
  project: { config: { browser: { enabled?: boolean }; defines?: object } };
}

/**
 * The Vite plugin. It generates the translation types, validates the environment, and puts the
 * public variables in the bundle. It also works in Vitest.
 *
 * Its return type has only a name, so that it fits any version of Vite.
 * @example
 * // vite.config.ts
 * export default defineConfig({ plugins: [keyrail()] });
 */
export function keyrail(options: KeyrailViteOptions = {}): { name: string } {
  let project: Project | undefined;
  let env: BuildEnv | undefined;
  let isPreview = false;
  /** The settings that `project` and `env` were read with. */
  let loaded: ViteEnvSettings | undefined;

  async function load(settings: ViteEnvSettings): Promise<void> {
    loaded = undefined;
    project = openProject(options.config, settings.root);
    env = await buildViteEnv(project, settings);
    loaded = settings;
  }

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
    const envFiles = env?.watch ?? [];
    server.watcher.add(envFiles).on('change', (file) => {
      if (envFiles.includes(resolve(file))) server.restart();
    });
  }

  const plugin: Plugin & { configureVitest(context: VitestContext): void } = {
    name: 'keyrail',
    config: {
      order: 'post',
      async handler(config, context) {
        isPreview = context.isPreview ?? false;
        loaded = undefined;
        // Vitest has yet to put Vite's reading of the public variables into `process.env`.
        if (isPreview || 'test' in config) return undefined;
        // Vite 5 takes `define` only now. A fault is thrown below, once the settings are final.
        return load(envSettingsOf(config, context.mode)).then(
          () => env && { define: env.define },
          () => undefined,
        );
      },
    },
    async configResolved(config) {
      if (isPreview) return;
      const { command, build, logger } = config;
      const settings = envSettingsOf(config, config.mode);
      if (!isDeepStrictEqual(settings, loaded)) await load(settings);
      if (env) {
        for (const each of [config, ...Object.values(config.environments ?? {})])
          Object.assign(each, { define: { ...each.define, ...env.define } });
        Object.assign(globalThis, serverGlobals(env));
        for (const warning of exposureWarnings(env, config)) logger.warnOnce(warning);
      }
      if (!project || command !== 'build') return;
      const catalogs = catalogsOf(project);
      generateOnce(catalogs);
      if (build.watch) keepGenerated(catalogs, (failure) => failure && logger.error(failure));
    },
    configureVitest({ project: { config } }) {
      if (env && !config.browser.enabled)
        config.defines = { ...config.defines, ...serverGlobals(env) };
    },
    configureServer(server) {
      if (project) serve(server, project);
    },
  };
  return plugin;
}
