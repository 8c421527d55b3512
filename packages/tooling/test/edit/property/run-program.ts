import { createRequire } from 'node:module';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { rolldown } from 'rolldown';
import { longSum } from './module.js';

const require = createRequire(import.meta.url);
const i18nextPackage = process.env['KEYRAIL_I18NEXT'] ?? 'i18next';

export const i18nextVersion: string = require(`${i18nextPackage}/package.json`).version;

/** Each run needs a global instance that no other has set up. */
function freshI18next() {
  delete require.cache[require.resolve(i18nextPackage)];
  return require(i18nextPackage);
}

/** The sum shows nothing, and would take the bundler longer than all the rest. */
const dropLongSum = {
  name: 'drop-long-sum',
  transform: { filter: { code: longSum }, handler: (code: string) => code.replace(longSum, '') },
};

async function bundle(root: string, entry: string) {
  await using build = await rolldown({
    cwd: root,
    input: entry,
    platform: 'node',
    logLevel: 'silent',
    treeshake: false,
    plugins: [dropLongSum],
    external: /^(i18next|react)/,
    resolve: { alias: { '@acme': join(root, 'packages') } },
  });
  return (await build.generate({ format: 'cjs' })).output[0].code;
}

/** Bundles an app, runs it on the real i18next and React, and gives the lines that it prints. */
export async function runProgram(root: string, entry: string, inputs: object) {
  const lines: string[] = [];
  const i18next = freshI18next();
  const globals = {
    exports: {},
    require: (name: string) => (name === 'i18next' ? i18next : require(name)),
    process: { argv: ['node', entry, JSON.stringify(inputs)], cwd: () => root },
    console: { log: (...parts: unknown[]) => lines.push(parts.map(String).join(' ')) },
  };
  compileFunction(await bundle(root, entry), Object.keys(globals))(...Object.values(globals));
  return lines;
}
