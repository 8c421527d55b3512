import { routing } from './i18n/routing';

export const proxy = routing.proxy;

export const config = {
  matcher: [
    '/',
    '/((?!(?:api|_next|(?:icon|apple-icon|opengraph-image|twitter-image)\\d?)(?:/|$)|.*\\..*).*)',
  ],
};
