import fs from 'node:fs';
import { join } from 'node:path';
import { freePort, Running } from '../../../test/support/processes.js';

export const demo = join(import.meta.dirname, '..');
export const locales = ['en', 'de', 'pl', 'ar'];

export const homeOf = (locale: string) => (locale === 'en' ? '/' : `/${locale}`);

export const textsOf = (locale: string, namespace: string) =>
  JSON.parse(fs.readFileSync(join(demo, 'locales', locale, `${namespace}.json`), 'utf8'));

/** Serves the production build. */
export async function startDemo(env: Record<string, string> = {}) {
  const port = await freePort();
  const args = ['scripts/next.js', 'start', '--hostname', '127.0.0.1', '--port', `${port}`];
  const server = new Running(args, demo, env);
  await server.prints(/Ready/);
  const url = `http://127.0.0.1:${port}`;
  const get = (path: string, headers = {}) => fetch(url + path, { headers, redirect: 'manual' });
  const read = async (path: string, headers = {}) => (await get(path, headers)).text();
  return Object.assign(server, { url, get, read });
}
