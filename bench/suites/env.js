import { tsconfig, typeCheck } from '../support/tsc.js';

/** Each kind of variable as each library writes it, a valid text, and what that converts to. */
const kinds = [
  { keyrail: 'field.string()', envalid: 'str()', zod: 'z.string().min(1)', text: 'a', value: 'a' },
  {
    keyrail: 'field.url()',
    envalid: 'url()',
    zod: 'z.url()',
    text: 'https://a.example',
    value: 'https://a.example',
  },
  {
    keyrail: 'field.port()',
    envalid: 'port()',
    zod: 'z.coerce.number().int().min(1).max(65535)',
    text: '80',
    value: 80,
  },
  {
    keyrail: 'field.boolean()',
    envalid: 'bool()',
    zod: 'z.stringbool()',
    text: 'false',
    value: false,
  },
  {
    keyrail: "field.oneOf(['a', 'b'], { default: 'a' })",
    envalid: "str({ choices: ['a', 'b'], default: 'a' })",
    zod: "z.enum(['a', 'b']).default('a')",
    text: 'b',
    value: 'b',
  },
];

/** One variable in five is public. */
function variables(count) {
  return Array.from({ length: count }, (_, index) => {
    const isPublic = index < count / 5;
    const key = `SERVICE_SETTING_${index}`;
    return { ...kinds[index % kinds.length], isPublic, key, name: isPublic ? `VITE_${key}` : key };
  });
}

function sections(all, line) {
  const lines = (isPublic) => all.filter((each) => each.isPublic === isPublic).map(line);
  return [lines(true).join(',\n'), lines(false).join(',\n')];
}

/** For each library, a module that exports `env`, and how a variable is read from that. */
const libraries = {
  Keyrail: {
    read: ({ name }) => `env('${name}')`,
    module(all) {
      const [open, server] = sections(all, (each) => `${each.key}: ${each.keyrail}`);
      return `import { createEnv, defineEnv, field } from 'keyrail/env';
        export const { env } = createEnv(defineEnv({ prefix: 'VITE', public: { ${open} }, server: { ${server} } }));`;
    },
  },
  envalid: {
    read: ({ name }) => `env.${name}`,
    module: (all) => `import { bool, cleanEnv, port, str, url } from 'envalid';
      export const env = cleanEnv(process.env, { ${all.map((each) => `${each.name}: ${each.envalid}`)} });`,
  },
  't3-env with zod': {
    read: ({ name }) => `env.${name}`,
    module(all) {
      const [open, server] = sections(all, (each) => `${each.name}: ${each.zod}`);
      return `import { createEnv } from '@t3-oss/env-core';
        import * as z from 'zod';
        export const env = createEnv({ clientPrefix: 'VITE_', client: { ${open} }, server: { ${server} },
          runtimeEnv: process.env, emptyStringAsUndefined: true });`;
    },
  },
};

/** Timed inside the new process, from before the import to the last value, so without Node's own start. */
function startUp(bench, { module, read }, index) {
  const all = variables(30);
  const app = bench.app(`env-start-${index}`, {
    'env.js': module(all),
    'main.js': `const start = performance.now();
      const { env } = await import('./env.js');
      const values = [${all.map(read)}];
      console.log(JSON.stringify({ ms: performance.now() - start, values }));`,
  });
  const env = Object.fromEntries(all.map(({ name, text }) => [name, text]));
  return () => {
    const { ms, values } = JSON.parse(app.node(['main.js'], { env }).stdout);
    if (all.every(({ value }, at) => value === values[at])) return ms;
    throw new Error(`Wrong values in ${app.dir}.`);
  };
}

/** Each variable is read once, into a constant of its type. */
function typedApp(bench, { module, read }, index) {
  const all = variables(500);
  const reads = all.map((each, at) => `export const v${at}: ${typeof each.value} = ${read(each)};`);
  return bench.app(`env-types-${index}`, {
    'tsconfig.json': tsconfig,
    'src/process.d.ts': 'declare const process: { env: Record<string, string | undefined> };',
    'src/env.ts': module(all),
    'src/main.ts': `import { env } from './env.js';\n${reads.join('\n')}`,
  });
}

const forEach = (names, make) =>
  Object.fromEntries(names.map((name, index) => [name, make(libraries[name], index)]));

export default async function env(bench) {
  await bench.compare(
    'env: importing and validating 30 variables in a new process',
    forEach(Object.keys(libraries), (library, index) => startUp(bench, library, index)),
    { runs: 21, targets: { envalid: 1, 't3-env with zod': 5 } },
  );
  for (const version of [7, 5.9]) {
    await bench.compare(
      `env: tsc ${version}, a schema of 500 variables`,
      forEach(['Keyrail', 't3-env with zod'], (library, index) => {
        const app = typedApp(bench, library, index);
        return () => typeCheck(app, version);
      }),
      { runs: 11, targets: { 't3-env with zod': 1 } },
    );
  }
}
