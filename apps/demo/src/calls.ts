/** What each part shows beside itself. A test checks that the source really has each line. */
export const calls = {
  store: ["t('welcome', { store: env('NEXT_PUBLIC_STORE_NAME') })"],
  cart: [
    "flag('layout')",
    't(`products.${id}`)',
    "routing.href(t.locale, '/products/:id', { id })",
    "t('price', { amount: price })",
    "t('cart.items', { count })",
    "t('cart.contents', { names })",
    't(($) => $.cart.total, { amount })',
  ],
  delivery: ["config('shipping.days')", "t('delivery.date', { date })", "flag('free_shipping')"],
  rich: [
    "t.rich('terms', {",
    '  name,',
    '  b: (inner) => <bdi>{inner}</bdi>,',
    '  link: (inner) => <a href="#lazy">{inner}</a>,',
    '})',
  ],
  rollout: ['publicValues({ id: user })', "flag('express_checkout')"],
  lazy: ["useT({ scope: 'care' })", "t.list('steps')"],
};
