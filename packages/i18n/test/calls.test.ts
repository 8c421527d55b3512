import { describe, expect, test } from 'vitest';
import {
  createMessageFactory,
  translateMessage,
  tryTranslate,
  withPostProcess,
} from '../src/index.js';
import { compiled, instanceWith, sources } from './support.js';

const resources = {
  en: {
    errors: {
      short: 'Use {{min}} or more letters',
      big: 'At most <b>{{limit.max, number}}</b>',
      rows_one: 'A row',
      rows_other: '{{count}} rows',
      other: 'That did not work',
      group: { inner: 'Inner' },
      steps: ['One', 'Two'],
      common: { save: 'Not this one' },
    },
    common: { save: 'Save' },
  },
  de: { errors: { short: 'Mindestens {{min}} Zeichen' } },
};

describe.each(sources)('with $name', ({ load, catalogOf }) => {
  const msg = createMessageFactory(catalogOf(resources));

  test('a message is plain data, and is translated after a trip through JSON', async () => {
    const message = msg(($) => $.errors.short, { min: 8 });
    expect(message).toStrictEqual({ key: 'errors.short', params: { min: 8 } });
    expect(msg('common.save')).toStrictEqual({ key: 'common.save' });
    const t = await load(resources, 'de', { scope: 'errors' });
    expect(translateMessage(t, JSON.parse(JSON.stringify(message)))).toBe('Mindestens 8 Zeichen');
  });

  test("a message's key is a full one, whatever the translator's scope holds", async () => {
    const t = await load(resources, 'en', { scope: 'errors', join: ['common'] });
    expect(translateMessage(t, msg('common.save'))).toBe('Save');
  });

  test.each([
    ['short', { min: 8 }, 'Mindestens 8 Zeichen'],
    ['other', undefined, 'That did not work'],
    ['other', null, 'That did not work'],
    ['rows', { count: 3 }, '3 rows'],
    ['big', { limit: { max: 5 } }, 'At most <b>5</b>'],
    ['big', { limit: {} }, undefined],
    ['short', {}, undefined],
    ['rows', {}, undefined],
    ['nope', { min: 8 }, undefined],
    ['group', {}, undefined],
    ['steps', {}, undefined],
    ['toString', {}, undefined],
    ['__proto__', {}, undefined],
    ['', {}, undefined],
    [null, {}, undefined],
  ])('tryTranslate(t, %j, %j) gives %j', async (key, values, expected) => {
    const t = await load(resources, 'de', { scope: 'errors' });
    expect(tryTranslate(t, key, values)).toBe(expected);
  });
});

describe('withPostProcess', () => {
  const processor = (name, process) => ({ type: 'postProcessor', name, process });
  const instance = () =>
    instanceWith(
      {},
      processor('shout', (text) => text.toUpperCase()),
      processor('name', (text, [key]) => `${text} (${key})`),
    );
  const errors = (own = instance()) =>
    compiled.load(resources, 'en', { scope: 'errors' }, { instance: own });

  test("gives the text of i18next's own option", async () => {
    const own = instance();
    const t = await errors(own);
    const postProcess = ['shout', 'name'];
    expect(withPostProcess(t, postProcess)('short', { min: 8 })).toBe(
      own.t('short', { ns: 'errors', min: 8, postProcess }),
    );
    expect(withPostProcess(t, 'shout')('short', { min: 8 })).toBe('USE 8 OR MORE LETTERS');
  });

  test('holds for every way to translate, and leaves the translator as it was', async () => {
    const t = await errors();
    const shout = withPostProcess(t, 'shout');
    expect([
      shout.scope('group')('inner'),
      shout.list('steps'),
      shout.rich('other'),
      tryTranslate(shout, 'other'),
      translateMessage(shout, { key: 'errors.group.inner' }),
      t('group.inner'),
    ]).toEqual([
      'INNER',
      ['ONE', 'TWO'],
      ['THAT DID NOT WORK'],
      'THAT DID NOT WORK',
      'INNER',
      'Inner',
    ]);
  });

  test('has every member of a translator', async () => {
    const t = await errors();
    expect(Object.keys(withPostProcess(t, 'shout')).sort()).toEqual(Object.keys(t).sort());
  });

  test('a value named postProcess stays a value', async () => {
    expect((await errors())('other', { postProcess: 'shout' })).toBe('That did not work');
  });

  test('without an instance, it says what to do', async () => {
    const shout = withPostProcess(await compiled.load(resources), 'shout');
    expect(() => shout('common.save')).toThrow(
      expect.objectContaining({ code: 'instance-missing' }),
    );
  });
});
