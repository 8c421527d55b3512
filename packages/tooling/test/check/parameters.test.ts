import { expect, test } from 'vitest';
import { findingsIn } from './support.js';

const texts = {
  title: 'Shop',
  hello: 'Hello, {{name}}',
  again: '$t(hello) again',
  fixed: '$t(hello, {"name": "Ada"})',
  owner: 'Owned by {{user.name}} since {{year}}',
  items_one: 'One item',
  items_other: '{{count}} items',
  guest: 'Guest',
  guest_other: '{{count}} guests',
  friend: 'A friend of {{name}}',
  friend_secret: 'A friend',
};

/** The rule's findings for some lines of JavaScript, each with the line that it is about. */
async function findings(lines: string[], init = '{}', files = {}) {
  const all = await findingsIn({
    'locales/en/translation.json': texts,
    'src/i18n.js': `import i18next from 'i18next';\ni18next.init(${init});`,
    'src/page.jsx': `import { Trans, useTranslation } from 'react-i18next';
export function Page({ name, rest, flag, child, ...props }) { const { t } = useTranslation();
${lines.map((line) => `{ ${line}; }`).join('\n')}
}`,
    ...files,
  });
  return all
    .filter(({ code }) => code === 'parameter-missing')
    .map((each) => ({ ...each, source: lines[each.line - 3] }));
}

const verdicts = async (...args: Parameters<typeof findings>) =>
  (await findings(...args)).map(({ severity, source }) => `${severity}: ${source}`);

test('a call that lacks a value is an error', async () => {
  const lines = [
    "t('hello')",
    "t('hello', {})",
    "t('hello', 'Hello')",
    "t('hello', { ...{ lng: 'de' } })",
    "t('hello', { replace: { other: 1 } })",
    "t('again')",
    "t('items')",
    "t('items_other')",
    "t('friend')",
    "t(flag ? 'title' : 'hello')",
    '<Trans i18nKey="hello" />',
    '<Trans i18nKey="items" values={{ name }} />',
    '<Trans i18nKey="hello">Hello, <b>you</b></Trans>',
  ];
  expect(await verdicts(lines)).toEqual(lines.map((line) => `error: ${line}`));
});

test('it names the values, and a likely slip', async () => {
  expect(await findings(["t('owner')", "t('hello', { nmae: name })"])).toMatchObject([
    {
      message: '"translation.owner" needs "user.name" and "year", which this call does not pass.',
      fix: 'Pass them in the options.',
      file: 'src/page.jsx',
    },
    { key: 'translation.hello', fix: 'It passes "nmae". Did you mean "name"?' },
  ]);
});

test('a call that passes its values, or may, is not reported', async () => {
  expect(
    await verdicts([
      "t('hello', { name })",
      "t('hello', 'Hello', { name })",
      "t('hello', { replace: { name } })",
      "t('hello', { replace: rest })",
      "t('hello', rest)",
      "t('hello', { ...rest })",
      "t('hello', { [name]: 1 })",
      "t('hello', flag ? { name } : {})",
      "const values = {}; values.name = name; t('hello', values)",
      "const values = {}; values[flag] = name; t('hello', values)",
      "const values = {}; Object.assign(values, rest); t('hello', values)",
      "let values = {}; values = { name }; t('hello', values)",
      "t('hello', { get name() { return 1; } })",
      "t('hello', ...rest)",
      "t('hello', { skipInterpolation: true })",
      "t('hello', { interpolation: { defaultVariables: { name } } })",
      "t('hello').replace('{{name}}', name)",
      "t('fixed')",
      "t('owner', { user: rest, year: 1 })",
      "t('owner', { 'user.name': name, year: 1 })",
      "t('items_one')",
      "t('guest')",
      "t('friend', { context: flag })",
      '<Trans i18nKey="hello" values={{ name }} />',
      '<Trans i18nKey="hello" values={rest} />',
      '<Trans i18nKey="hello" tOptions={{ name }} />',
      '<Trans i18nKey="hello" tOptions={{ replace: { name } }} />',
      '<Trans i18nKey="hello" {...rest} />',
      '<Trans i18nKey="hello">Hello, <b>{{ name }}</b></Trans>',
      '<Trans i18nKey="hello">{child}</Trans>',
      '<Trans i18nKey="items" count={2} />',
    ]),
  ).toEqual([]);
});

test('it is a warning where the text may not be shown, or something else may fill it', async () => {
  const lines = [
    "t(['title', 'hello'])",
    "t('hello', { postProcess: 'fill' })",
    "props.t('hello')",
    "const values = {}; fill(values); t('hello', values)",
    "const values = {}; fill(values); t('hello', { ...values })",
  ];
  expect(await verdicts(lines)).toEqual(lines.map((line) => `warning: ${line}`));
});

test.each([
  ["{ interpolation: { defaultVariables: { name: 'Ada' } } }", []],
  ["{ interpolation: { defaultVariables: { site: 'Shop' } } }", ['error']],
  ['{ interpolation: { defaultVariables: window.site } }', ['warning']],
  ['{ ...window.options }', ['warning']],
  ['{ missingInterpolationHandler: fill }', ['warning']],
  ['{}); (i18next.options.interpolation.defaultVariables = user', ['warning']],
  ["{ interpolation: { prefix: '__', suffix: '__' } }", []],
])('init(%s) gives %j', async (init, severities) => {
  expect((await findings(["t('hello')"], init)).map(({ severity }) => severity)).toEqual(
    severities,
  );
});

test.each([
  { i18next: { interpolation: { defaultVariables: { name: '' } } } },
  { parameters: 'loose' },
])('the config can say %j', async (i18n) => {
  expect(await verdicts(["t('hello')"], '{}', { 'keyrail.config.json': { i18n } })).toEqual([]);
});

test("calls are followed through the generated modules for i18next's older versions", async () => {
  const page = `import i18n from './generated/typed-i18next.js';
import { useTranslation } from './generated/typed-react-i18next';
i18n.t('hello');
export const Page = () => useTranslation().t('hello');`;
  const found = await findings([], '{}', { 'src/page.jsx': page });
  expect(found.map(({ severity }) => severity)).toEqual(['error', 'error']);
});
