/**
 * Why an `I18nError` was thrown.
 *
 * - `load-failed`: a download failed.
 * - `provider-missing`: a hook has no `<I18nProvider>` above it.
 * - `intl-missing`: a message needs an `Intl` class that the engine lacks.
 * - `instance-not-ready`: `load` was called before the i18next instance's `init()`.
 * - `catalog-invalid`: the catalog has an invalid locale, or cannot be read.
 * - `instance-missing`: `withPostProcess` was used without an i18next instance.
 * - `not-loaded`: a locale store's translator was called before its texts had loaded.
 * - `store-on-server`: a locale store was used outside a browser.
 * - `version-unsupported`: React or the i18next instance is too old.
 */
export type I18nErrorCode =
  | 'load-failed'
  | 'provider-missing'
  | 'intl-missing'
  | 'instance-not-ready'
  | 'catalog-invalid'
  | 'instance-missing'
  | 'not-loaded'
  | 'store-on-server'
  | 'version-unsupported';

/**
 * An error from the translation runtime. Its message says what to do. This is a type and not a
 * class, so test `code` instead of using `instanceof`. A missing text or value never throws.
 */
export interface I18nError extends Error {
  /** What went wrong. */
  code: I18nErrorCode;
  /** For `load-failed`: the error of the download. */
  cause?: unknown;
  /** For `load-failed`: the locale of the texts that could not be loaded. */
  locale?: string;
  /** For `load-failed`: the namespace of those texts. */
  namespace?: string;
}

export function i18nError(
  code: I18nErrorCode,
  message: string,
  details?: Pick<I18nError, 'locale' | 'namespace' | 'cause'>,
): I18nError {
  return Object.assign(Error(message), { code }, details);
}

export function loadFailed(
  what: string,
  details: Pick<I18nError, 'locale' | 'namespace' | 'cause'>,
): I18nError {
  const message = `Could not load ${what}. Check the connection, and load it again.`;
  return i18nError('load-failed', message, details);
}
