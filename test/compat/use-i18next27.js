// Makes every import of i18next resolve from this folder, which has version 27.
import { registerHooks } from 'node:module';

registerHooks({
  resolve: (name, context, next) =>
    next(name, /^i18next($|\/)/.test(name) ? { ...context, parentURL: import.meta.url } : context),
});
