// The calls of an app that was never typed, as "loose" judges them on each version of i18next.

export const looseCalls = `
t(text);
t(text, { ns: text, name: 1 });
t(\`status.\${text}\`);
t(\`\${text}.title\`);
t(\`common:\${text}\`);
t('save', { ns: text });
t('hello', { name: undefined as unknown });
t('friend', { context: 'other' });
<Trans t={t} i18nKey={text} />;
t(\`state.\${text}\`); // error: is not assignable
t('titel'); // error: '"titel"'
t('hello'); // error: MissingParameters<"name">
t('hello', { nmae: 1 }); // error: 'nmae' does not exist
t('cart.items', {}); // error: Property 'count' is missing

t(\`status.\${status as typeof status | 'lost'}\`);
t(flag ? 'titel' : 'cart.titel'); // error: is not assignable
useTranslation('shop', { keyPrefix: 'cart' }).t('empty');

const anywhere = useTranslation(text).t;
anywhere('save');
anywhere('hello', { name: 'Ada' });
useTranslation([text, 'common']).t('title');
i18n.exists(text, { ns: text });
anywhere('titel'); // error: '"titel"'
anywhere('hello'); // error: MissingParameters<"name">
useTranslation('shopp').t('title'); // error: UnknownKey<"title", "shopp">

<Trans ns="shop" i18nKey="hello" values={{ name: 'Ada' }} />;
<Trans ns={text} i18nKey="title" />;
<Trans ns="shop">title</Trans>;
`;

export const wrongTrans = `
<Trans ns="shop" i18nKey="titel" />; // error: '"titel"'
<Trans ns="shop" i18nKey="hello" />; // error: Property 'values' is missing
`;
