import { routing } from './i18n/routing';

export const proxy = routing.redirect;

export const config = { matcher: '/((?!api/|_next/|.*\\..*).*)' };
