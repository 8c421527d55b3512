import { InMemoryProvider, MultiProvider, OpenFeature } from '@openfeature/server-sdk';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { unpack } from '../src/browser/unpack.js';
import { defineEnv, feature, field } from '../src/index.js';
import { withFlags } from '../src/node.js';
import { createFlagClient, createFlagProvider } from '../src/openfeature.js';
import { schemaModule } from './support.js';

afterEach(() => OpenFeature.clearProviders());

const schema = defineEnv({
  public: { NAME: field.string({ default: 'shop' }) },
  server: { NEVER_READ: field.string() },
  flags: {
    dark: feature.toggle(),
    gr1: feature.rollout({ public: true }),
    layout: feature.variant(['grid', 'list']),
  },
});
const source = { FEATURE_GR1: '80%', FEATURE_LAYOUT: 'list' };

async function clientOf(provider) {
  await OpenFeature.setProviderAndWait(provider);
  return OpenFeature.getClient();
}

const inMemory = (flags) =>
  new InMemoryProvider(
    Object.fromEntries(
      Object.entries(flags).map(([name, [usual, pro]]) => [
        name,
        {
          variants: { usual, pro },
          defaultVariant: 'usual',
          contextEvaluator: ({ plan, targetingKey }) =>
            plan && targetingKey === '123' ? plan : 'usual',
        },
      ]),
    ),
  );

describe('Keyrail as a provider', () => {
  test('gives values with their reasons', async () => {
    const client = await clientOf(createFlagProvider(schema, { source }));
    expect([
      await client.getBooleanDetails('dark', true),
      await client.getStringDetails('layout', ''),
      await client.getBooleanDetails('gr1', false, { targetingKey: '123' }),
    ]).toMatchObject([
      { value: false, reason: 'DEFAULT', variant: 'off' },
      { value: 'list', reason: 'STATIC', variant: 'list' },
      { value: true, reason: 'SPLIT', flagMetadata: { variable: 'FEATURE_GR1', bucket: 73 } },
    ]);
  });

  test.each([
    ['Boolean', 'constructor', true, 'FLAG_NOT_FOUND'],
    ['Boolean', 'layout', true, 'TYPE_MISMATCH'],
    ['String', 'gr1', 'x', 'TYPE_MISMATCH'],
    ['Number', 'gr1', 1, 'TYPE_MISMATCH'],
    ['Object', 'layout', {}, 'TYPE_MISMATCH'],
    ['Boolean', 'gr1', true, 'TARGETING_KEY_MISSING'],
    ['Boolean', 'dark', true, 'PARSE_ERROR'],
  ])("%s %s gives the caller's default and an error code", async (type, name, value, errorCode) => {
    const client = await clientOf(
      createFlagProvider(schema, { source: { ...source, FEATURE_DARK: '?' } }),
    );
    const details = await client[`get${type}Details`](name, value);
    expect(details).toMatchObject({ value, errorCode, reason: 'ERROR' });
  });

  test('hands an unknown flag on to the next provider', async () => {
    const providers = [createFlagProvider(schema, { source }), inMemory({ other: [true] })];
    const client = await clientOf(new MultiProvider(providers.map((provider) => ({ provider }))));
    expect(await client.getBooleanValue('other', false)).toBe(true);
  });
});

describe('typed flags over a client', () => {
  test('the provider answers, with the id and the attributes, unless a test overrides it', async () => {
    const client = await clientOf(inMemory({ gr1: [true, false], layout: ['grid'] }));
    const { flag, explain, publicValues } = createFlagClient(schema, client, { source });
    const user = { id: 123, attributes: { plan: 'pro' } };
    expect([await flag('gr1', user), await flag('gr1', { id: 123 })]).toEqual([false, true]);
    expect(await explain('layout')).toMatchObject({ value: 'grid', reason: 'provider' });
    expect([...unpack(await publicValues(user))]).toEqual([
      ['NEXT_PUBLIC_NAME', 'shop'],
      ['?gr1', false],
    ]);
    expect(await withFlags(schema, { gr1: true }, () => flag('gr1', user))).toBe(true);
  });

  const answering = (resolveStringEvaluation) => ({
    metadata: { name: 'own' },
    resolveStringEvaluation,
  });

  test.each([
    ['FLAG_NOT_FOUND', () => clientOf(inMemory({}))],
    ['TYPE_MISMATCH', () => clientOf(inMemory({ layout: ['table'] }))],
    ['GENERAL', () => clientOf(answering(() => Promise.reject(new Error('down'))))],
    ['GENERAL', () => ({ getStringDetails: () => JSON.parse('') })],
    [
      'DISABLED',
      () =>
        clientOf(
          new InMemoryProvider({
            layout: { disabled: true, variants: { a: 'grid' }, defaultVariant: 'a' },
          }),
        ),
    ],
    [
      'PROVIDER_NOT_READY',
      () => clientOf(answering(async (_, value) => ({ value, reason: 'No-op' }))),
    ],
    ['TIMEOUT', () => clientOf(answering(() => new Promise(() => {})))],
  ])('the environment answers after %s', async (errorCode, connect) => {
    const onFallback = vi.fn();
    const { explain } = createFlagClient(schema, await connect(), {
      source,
      onFallback,
      timeout: 20,
    });
    expect(await explain('layout')).toMatchObject({
      value: 'list',
      reason: 'environment',
      errorCode,
    });
    expect(onFallback.mock.calls).toEqual([[{ flag: 'layout', errorCode }]]);
  });

  test("a disabled flag's own off value is the provider's answer", async () => {
    const client = await clientOf(answering(async () => ({ value: 'grid', reason: 'DISABLED' })));
    const { explain } = createFlagClient(schema, client, { source });
    expect(await explain('layout')).toMatchObject({ value: 'grid', reason: 'provider' });
  });

  test('with no provider the environment answers, and a fault in it shows at once', async () => {
    const create = (source) => createFlagClient(schema, OpenFeature.getClient(), { source });
    expect(await create(source).flag('gr1', { id: 123 })).toBe(true);
    expect(() => create({ FEATURE_GR1: 'x' })).toThrow('FEATURE_GR1 must be');
  });
});

test("both directions fit the SDK's types, and keep the schema's", () => {
  expectTypes(
    `${schemaModule}
    import { OpenFeature } from '@openfeature/server-sdk';
    import { createFlagClient, createFlagProvider } from 'keyrail/env/openfeature';
    OpenFeature.setProvider(createFlagProvider(schema));
    const remote = createFlagClient(schema, OpenFeature.getClient());
    const got = [await remote.flag('layout'), await remote.flag('new_checkout', { id: 1, attributes: { a: [1] } })] as const;
    same<typeof got, readonly ['grid' | 'list', boolean]>();
    remote.flag('dark'); // error: '"dark"' is not assignable
    remote.flag('new_checkout'); // error: Expected 2 arguments
    remote.publicValues(); // error: Expected 1 arguments`,
    undefined,
    { exactOptionalPropertyTypes: true, types: ['node'] },
  );
});
