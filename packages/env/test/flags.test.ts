import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectTypes } from '../../../test/support/compile.js';
import { murmur3, rolloutBucket } from '../src/flags/bucket.js';
import { createEnv, defineEnv, feature } from '../src/index.js';
import { withFlags } from '../src/node.js';
import { failure, schemaModule } from './support.js';

const schema = defineEnv({
  flags: {
    dark: feature.toggle({ public: true }),
    gr1: feature.rollout(),
    twin: feature.rollout({ group: 'gr1' }),
    layout: feature.variant(['grid', 'list', 'map'], { default: 'list' }),
  },
});
const read = (source = {}) => createEnv(schema, { source });
const ids = Array.from({ length: 10_000 }, (_, id) => id);

describe('rollouts', () => {
  test.each([
    ['gr1', '123', 73],
    ['groupX', '999', 25],
    ['AB12A', '122', 23],
    ['AB12A', '155', 100],
  ])("the bucket of %s:%s is Unleash's", (group, id, bucket) => {
    expect(rolloutBucket(group, id)).toBe(bucket);
  });

  test('text beyond ASCII is hashed as UTF-8', () => {
    expect(murmur3('ππππππππ', 0x9747b28c)).toBe(0xd58063c1);
  });

  test('a user is on from their bucket upwards, in each flag of the group', () => {
    const at = (text) => read({ FEATURE_GR1: text }).flag('gr1', { id: 123 });
    expect(['false', '0%', '72%', '73%', '100%', 'TRUE'].map(at).join()).toBe(
      'false,false,false,true,true,true',
    );
    expect(read({ FEATURE_TWIN: '50%' }).explain('twin', { id: '123' }).bucket).toBe(73);
    const { flag } = read({ FEATURE_GR1: '25%' });
    expect(ids.filter((id) => flag('gr1', { id })).length / ids.length).toBeCloseTo(0.25, 1);
  });

  test('raising the percentage never turns a user off', () => {
    const levels = Array.from({ length: 101 }, (_, level) => read({ FEATURE_GR1: `${level}%` }));
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (id) => {
        expect(levels.map(({ flag }) => Number(flag('gr1', { id }))).join('')).toMatch(/^0+1+$/);
      }),
      { seed: 1 },
    );
  });
});

test('variants are divided by weight, in whatever order they are written', () => {
  const all = (text) => {
    const { flag } = read({ FEATURE_LAYOUT: text });
    return ids.map((id) => flag('layout', { id }));
  };
  const results = all('grid:70,map:30');
  expect(results.filter((each) => each === 'grid').length / ids.length).toBeCloseTo(0.7, 1);
  expect(new Set(results)).toEqual(new Set(['grid', 'map']));
  expect(all(' map: 30, list:0, grid:70')).toEqual(results);
  expect(read({ FEATURE_LAYOUT: 'map' }).flag('layout')).toBe('map');
});

test.each([
  ['FEATURE_DARK', ['50%', 'maybe']],
  ['FEATURE_GR1', ['25', '101%', '-1%', '2.5%']],
  ['FEATURE_LAYOUT', ['table', 'grid:0', 'grid:1,grid:2', 'grid:1,table:2', 'grid,list']],
])('%s refuses what is not a setting', (name, texts) => {
  for (const text of texts)
    expect(failure(() => read({ [name]: text })).issues).toMatchObject([{ name }]);
});

test('explain says why', () => {
  const { explain } = read({
    FEATURE_GR1: '80%',
    FEATURE_DARK: 'on',
    FEATURE_LAYOUT: 'grid:1,map:1',
  });
  expect(explain('gr1', { id: 123 })).toEqual({
    value: true,
    reason: 'split',
    variable: 'FEATURE_GR1',
    bucket: 73,
    message: 'FEATURE_GR1 turns on buckets 1 to 80 of 100, and this id is in bucket 73.',
  });
  expect([explain('dark'), explain('twin', { id: 1 }), explain('layout')]).toMatchObject([
    { value: true, reason: 'environment' },
    { value: false, reason: 'default' },
    { value: 'list', reason: 'no-id' },
  ]);
});

describe('withFlags', () => {
  const { flag, explain, publicValues } = read();

  test('holds inside, nests, and ends with its action, even one that throws', () => {
    const inner = () =>
      withFlags(schema, { layout: 'map' }, () => [flag('dark'), explain('layout')]);
    expect(withFlags(schema, { dark: true }, inner)).toMatchObject([
      true,
      { value: 'map', reason: 'override' },
    ]);
    expect(withFlags(schema, { dark: true }, publicValues)).not.toBe(publicValues());
    expect(() => withFlags(schema, { dark: true }, () => JSON.parse(''))).toThrow(SyntaxError);
    expect(flag('dark')).toBe(false);
  });

  test('actions that run at once each see their own', async () => {
    const later = (ms) => sleep(ms).then(() => flag('layout'));
    const results = await Promise.all([
      withFlags(schema, { layout: 'grid' }, () => later(9)),
      withFlags(schema, { layout: 'map' }, () => later(1)),
      later(5),
    ]);
    expect(results).toEqual(['grid', 'map', 'list']);
  });

  test('takes only the flags and values of the schema', () => {
    expect(() => withFlags(schema, { layout: 'table' }, () => {})).toThrow(
      'one of grid, list, map',
    );
    expect(() => withFlags(schema, { drak: true }, () => {})).toThrow('no flag named drak');
    expectTypes(`${schemaModule}
      import { withFlags } from 'keyrail/env/node';
      withFlags(schema, { new_checkout: true, layout: 'list' }, () => 1) satisfies number;
      withFlags(schema, { dark: true }, () => {}); // error: 'dark' does not exist
      withFlags(schema, { layout: 'table' }, () => {}); // error: '"table"' is not assignable
      withFlags(schema, { new_checkout: 25 }, () => {}); // error: 'number' is not assignable`);
  });
});

test.each([' ', '\u00a0', '\u202f'])('a percent sign may follow the space %j', (space) => {
  const explained = (gap) => {
    const { explain } = read({
      FEATURE_GR1: `80${gap}%`,
      FEATURE_LAYOUT: `grid:70${gap}%,map:30${gap}%`,
    });
    return [explain('gr1', { id: 123 }), explain('layout', { id: 123 })];
  };
  expect(explained(space)).toEqual(explained(''));
});
