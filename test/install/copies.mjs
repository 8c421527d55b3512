// Run in an app that has Keyrail installed. An app's ES modules and its CommonJS dependencies each
// get their own copy of Keyrail, and what one makes must work in the other.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { catalog } from './src/generated/catalog.js';

const require = createRequire(import.meta.url);
const copies = [(name) => import(name), async (name) => require(name)];

for (const name of process.argv.slice(2)) {
  const required = Object.keys(require(name));
  assert.deepEqual(required.sort(), Object.keys(await import(name)), name);
}

for (const [one, other] of [copies, copies.toReversed()]) {
  const { defineEnv, EnvError, feature, field } = await one('keyrail/env');
  const { createEnv } = await other('keyrail/env');
  assert.notEqual(createEnv, (await one('keyrail/env')).createEnv);
  const schema = defineEnv({ public: { NAME: field.string() }, flags: { beta: feature.toggle() } });
  assert.throws(
    () => createEnv(schema, { source: {} }),
    (error) => error instanceof EnvError,
  );

  const { flag } = createEnv(schema, { source: { NEXT_PUBLIC_NAME: 'Shop' } });
  const { withFlags } = await one('keyrail/env/node');
  assert.deepEqual(
    [withFlags(schema, { beta: true }, () => flag('beta')), flag('beta')],
    [true, false],
  );

  const i18n = (await one('keyrail/i18n')).createI18n(catalog);
  const { createNextI18n } = await other('keyrail/next/server');
  const t = await createNextI18n(i18n, { locale: () => 'pl' }).getT();
  assert.equal(t('shop.items', { count: 5 }), '5 produktów');
}
