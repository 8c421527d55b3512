'use client';

import { createReactI18n } from '@keyrail/i18n/react';
import { i18n } from './shared';

export const { I18nProvider, useT, useLocale } = createReactI18n(i18n);
