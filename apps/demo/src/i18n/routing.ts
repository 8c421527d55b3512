import { createRouting } from '@keyrail/i18n/routing';
import { catalog } from '../../generated/catalog.js';

export const routing = createRouting(catalog);
