import { createNextI18n } from '@keyrail/i18n/next';
import { locale } from 'next/root-params';
import { i18n } from './shared';

export const { getLocale, getT, getSnapshot } = createNextI18n(i18n, { locale });
