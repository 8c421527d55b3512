import { createRouting } from '@keyrail/i18n/routing';
import { catalog } from '../../generated/catalog.js';

export const routing = createRouting(catalog, {
  prefixSource: false,
  origin: 'https://little-kettle.example',
  paths: {
    '/products/:id': { de: '/produkte/:id', pl: '/produkty/:id', ar: '/منتجات/:id' },
  },
});
