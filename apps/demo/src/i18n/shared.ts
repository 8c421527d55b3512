import { createI18n } from '@keyrail/i18n';
import { catalog } from '../../generated/catalog.js';

export const i18n = createI18n(catalog);
