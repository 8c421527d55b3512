import { createI18n, type MissingTranslation } from 'keyrail/i18n';
import { catalog } from '../generated/catalog.js';

export const missing: MissingTranslation[] = [];
export const i18n = createI18n(catalog, { onMissing: (each) => missing.push(each) });
