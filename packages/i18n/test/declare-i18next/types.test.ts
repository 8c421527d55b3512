import { afterAll, test } from 'vitest';
import { expectTypes } from '../../../../test/support/compile.js';
import { declaredApp, opening, openingWithModules } from './app.js';
import * as calls from './calls.js';

const app = declaredApp();
afterAll(() => app.remove());

const all = Object.values(calls).join('');

test('the declarations take right calls and say what is wrong with the others', () => {
  expectTypes(opening() + all, app);
});

test('the modules judge them alike', () => {
  expectTypes(openingWithModules + all, app);
});

test("what only i18next's own API has still works", () => {
  expectTypes(
    `${opening()}
import { Translation, type WithTranslation } from 'react-i18next';
const wrap = <Key extends ParseKeys<'shop'>>(key: Key) => t(key, { name: 'Ada' });
const unbound = <Key extends string>(key: Key) => t(key); // error: is not assignable
const Title = ({ t }: WithTranslation<'shop'>) => t('title') + t('hello'); // error: MissingParameters<"name">
<Translation ns="shop">{(t) => t('titel')}</Translation>; // error: '"titel"'
t(($) => $.cart.title);
t(($) => $.cart.titel); // error: Property 'titel' does not exist
<Trans t={t} i18nKey={($) => $.cart.title} />;
const everywhere = (t: TFunction<import('i18next').Namespace>) => t('shop:title');
everywhere(t);
`,
    app,
  );
});
