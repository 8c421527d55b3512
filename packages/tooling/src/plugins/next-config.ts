import { resolve } from 'node:path';
import { findSchemaFile } from '../env/settings.js';
import { UsageError } from '../errors.js';
import { openProject } from '../workspace/inherit.js';
import { catalogsOf, generateOnce, plainError } from './catalog.js';
import { type NextSettings, startDev } from './next-dev.js';
import { buildNextEnv, nextMode, withDefines } from './next-env.js';

export async function configureNext<Config extends NextSettings>(
  config: Config,
  isDev: boolean,
  options: { dir: string; config?: string },
): Promise<Config> {
  const dir = resolve(options.dir);
  try {
    const project = openProject(options.config, dir);
    const catalogs = catalogsOf(project);
    if (catalogs.length === 0 && !findSchemaFile(project))
      console.warn(`keyrail: Found no locale files and no env schema in ${project.root}.`);
    if (isDev) return await startDev(config, project, catalogs, dir);

    generateOnce(catalogs);
    // `next typegen` claims to be a build, but runs where there may be no environment.
    if (process.argv.includes('typegen')) return config;
    const env = await buildNextEnv(project, config, { mode: nextMode(false), dir });
    return withDefines(config, env?.defines);
  } catch (error) {
    const isAboutFiles =
      error instanceof UsageError || (error instanceof Error && 'issues' in error);
    throw isAboutFiles ? plainError(error.message) : error;
  }
}
