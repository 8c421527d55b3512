// Calls that are judged alike through the declarations and through the modules for older versions.

export const keys = `
const title = t('title');
same<typeof title, string>();
t('cart.title');
t('common:save');
t('steps.0');
t(\`steps.\${index}\`);
t(\`faq.\${index}.question\`);
t(\`status.\${status}\`);
t(flag ? 'title' : 'cart.empty');
t('title', undefined);
useTranslation().t('save');
useTranslation().t('Note: keep it safe.');
useTranslation(['shop', 'common']).t('title');
useTranslation(['shop', 'common'])[0]('common:save');
i18next.t('save');
i18next.t('shop:title');
i18n.t('shop:hello', { name: 'Ada' });
i18next.getFixedT('de', 'shop')('title');
getFixedT('de')('save');
t('cart.titel'); // error: Argument of type '"cart.titel"' is not assignable to parameter of type '"cart.
t('common:sav'); // error: "common:save"
t('save'); // error: Argument of type '"save"'
t('nowhere:save'); // error: Argument of type '"nowhere:save"'
t('toString'); // error: Argument of type '"toString"'
t('cart'); // error: GroupNeedsReturnObjects<"cart">
t(flag ? 'title' : 'titel'); // error: '"titel"' is not assignable
t(5); // error: is not assignable
t(text); // error: Argument of type 'string'
t(\`status.\${text}\`); // error: is not assignable
t(\`title.\${index}\`); // error: is not assignable
useTranslation(['shop', 'common']).t('save'); // error: Argument of type '"save"'
useTranslation('shopp'); // error: "shopp"
i18next.t('title'); // error: Argument of type '"title"'
i18next.getFixedT('de', 'shop')('save'); // error: Argument of type '"save"'
`;

export const parameters = `
t('hello', { name: 'Ada' });
t('hello', { name: 1, unused: true, lng: 'de', postProcess: 'upper' });
t('title', { count: 2 });
t('owner', { user: { name: 'Ada', age: 36 } });
t('due', { when: new Date(), formatParams: { when: { locale: 'de' } } });
t('hello', { replace: { name: 'Ada' } });
t('hello', { skipInterpolation: true });
interface User { name: string }
declare const user: User, options: TOptions<Record<string, unknown>>, some: Record<string, string> | undefined, anything: any;
t('hello', user);
t('hello', { ...user });
t('hello', options);
t('hello', some);
t('hello', anything).length;
t(anything).length;
t(anything, { name: 1 }).length;
t('hello'); // error: is not assignable to parameter of type 'MissingParameters<"name">'
t('hello', undefined); // error: MissingParameters<"name">
t('again'); // error: MissingParameters<"name">
t(flag ? 'title' : 'hello'); // error: MissingParameters<"name">
t('hello', {}); // error: Property 'name' is missing
t('hello', { nmae: 'Ada' }); // error: 'nmae' does not exist in type '{ name: Printable; }
t('hello', { name: undefined }); // error: is not assignable
t('hello', { name: user }); // error: is not assignable
t('hello', { replace: { nmae: 'Ada' } }); // error: Property 'name' is missing
t('owner', { user: { nmae: 'Ada' } }); // error: 'nmae' does not exist in type '{ name: Printable; }
t('due', { when: '2030-01-01' }); // error: is not assignable
t('title', { lng: 5 }); // error: is not assignable to type 'string'
i18next.t('welcome'); // error: MissingParameters<"name">
`;

export const forms = `
t('cart.items', { count: 2 });
t('cart.items_one');
t('cart.items_other', { count: 2 });
t('guest');
t('guest', { count: 2 });
t('place', { count: 1, ordinal: true });
t('step_one');
t('step', { count: 1 });
t('friend');
t('friend', { context: 'female' });
t('friend', { context: 'male', name: 'Ada' });
t('friend', { context: text });
t('friend', { context: flag ? 'female' : undefined });
t('friend', { context: flag ? 'female' : 'unknown' });
t('pet', { context: flag ? 'cat' : 'dog' });
t('pet', { context: text });
t('title', { context: 'short' });
t('cart.items'); // error: MissingParameters<"count">
t('cart.items', { cuont: 2 }); // error: Did you mean to write 'count'?
t('cart.items', { count: '2' }); // error: is not assignable to type 'number
t('cart.items', { replace: { count: 2 } }); // error: Property 'count' is missing
t('place', { count: 1 }); // error: Property 'ordinal' is missing
t('friend', { context: 'male' }); // error: Property 'name' is missing
t('friend', { context: 'femal' }); // error: "female"
t('pet'); // error: Argument of type '"pet"'
t('pet', { context: 'cow' }); // error: Argument of type '"pet"'
`;

export const options = `
t('save', { ns: 'common' });
t('save', { ns: ['shop', 'common'] });
t('title', { keyPrefix: 'cart' });
const cart = useTranslation('shop', { keyPrefix: 'cart' }).t;
cart('empty');
cart('items', { count: 1 });
i18next.getFixedT(null, 'shop', 'cart')('empty');
t('title', { ns: 'common' }); // error: Argument of type '"title"'
t('title', { ns: 'comon' }); // error: "comon"
t('welcome', { ns: 'common' }); // error: Property 'name' is missing
cart('hello'); // error: Argument of type '"hello"'
cart('items'); // error: MissingParameters<"count">
useTranslation('shop', { keyPrefix: 'kart' }).t('empty'); // error: UnknownKey<"kart.empty", "shop">

t(['cart.title', 'title']);
t([\`status.\${text}\`, 'title']);
t([text, 'hello'], { name: 'Ada' });
t(['cart.titel', 'title']); // error: "cart.titel"
t(['title', text]); // error: is not assignable
t([text, 'hello']); // error: MissingParameters<"name">

t('title', 'Shop');
t('title', text);
t('hello', 'Hello, {{name}}', { name: 'Ada' });
t('cart.items', { count: 1, defaultValue_one: 'One item', defaultValue_other: 'Items' });
t(text, 'Unknown');
t(\`status.\${text}\`, { defaultValue: 'Unknown' });
t(flag ? 'status.open' : 'status.lost', 'Unknown');
t('titel', 'Shop'); // error: Argument of type '"titel"'
t('titel', { defaultValue: 'Shop' }); // error: Argument of type '"titel"'
t('hello', 'Hello, {{name}}'); // error: MissingParameters<"name">
t('hello', 'Hello, {{name}}', { nmae: 'Ada' }); // error: 'nmae' does not exist in type '{ name: Printable; }

const steps = t('steps', { returnObjects: true });
same<typeof steps, string[]>();
const faq = t('faq', { returnObjects: true, reason: 'so' });
same<typeof faq, { question: string; answer: string }[]>();
const group = i18next.t('shop:status', { returnObjects: true });
same<typeof group, { open: string; paid: string }>();
t('steps', { joinArrays: ', ' }).toUpperCase();
t('title', { returnDetails: true }).res.toUpperCase();
t('stepps', { returnObjects: true }); // error: Argument of type '"stepps"'
t('steps'); // error: GroupNeedsReturnObjects<"steps">
`;

export const passing = `
declare const key: ParseKeys<'shop'>, either: ParseKeys<['shop', 'common']>;
declare const inCart: ParseKeys<'shop', {}, 'cart'>, named: \`common:\${ParseKeys}\`;
t(key);
t(key, { name: 'Ada' });
t(either);
t(named);
useTranslation('shop', { keyPrefix: 'cart' }).t(inCart);
const good: ParseKeys<'shop'>[] = ['title', 'cart.items'];
const bad: ParseKeys<'shop'> = 'save'; // error: is not assignable
i18next.t(key); // error: is not assignable

const label = (t: TFunction<'shop'>) => t('title');
label(t);
label(useTranslation(['shop', 'common']).t);
label(i18next.getFixedT('de', 'shop'));
label(i18next.t); // error: is not assignable
const common: TFunction = i18next.t;
const both: TFunction<['shop', 'common']> = useTranslation(['shop', 'common']).t;
const any: TFunction<any> = t;
const plain: (key: 'title') => string = t;
const wide: (key: string, options?: Record<string, unknown>) => string = t;
const mock = ((key: string) => key) as TFunction;
const shown: ReturnType<TFunction> = 'Save';
const first: Parameters<TFunction<'shop'>>[0] = 'title';
t(first);
<I18nextProvider i18n={i18next} />;
`;

export const trans = `
<Trans i18nKey="save" />;
<Trans i18nKey="shop:title" parent="p" className="big" onClick={(event) => event.currentTarget} />;
<Trans ns="shop" i18nKey="terms" values={{ name: 'Ada' }} components={{ a: <a /> }} />;
<Trans t={t} i18nKey="cart.items" count={2} />;
<Trans t={t} i18nKey="cart.items" values={{ count: 2 }} />;
<Trans t={t} i18nKey="hello" tOptions={{ name: 'Ada' }} />;
<Trans t={t} ns="common" i18nKey="save" />;
<Trans t={t} i18nKey="pet" context="cat" />;
<Trans t={t} i18nKey="hello">Hello, {{ name: 'Ada' }}</Trans>;
<Trans t={t} i18nKey={text} defaults="Unknown" />;
<Trans t={t} i18nKey={[text, 'title']} />;
<Trans t={useTranslation('shop', { keyPrefix: 'cart' }).t} i18nKey="empty" />;
<Trans>Save</Trans>;
<Trans i18nKey="title" />; // error: Type '"title"' is not assignable
<Trans t={t} i18nKey="cart.titel" />; // error: Did you mean '"cart.title"'?
<Trans t={t} i18nKey="titel">Shop</Trans>; // error: Type '"titel"' is not assignable
<Trans t={t} i18nKey="hello" />; // error: Property 'values' is missing
<Trans t={t} i18nKey="hello" values={{ nmae: 'Ada' }} />; // error: Property 'name' is missing
<Trans t={t} i18nKey="cart.items" />; // error: Property 'count' is missing
`;
