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

/** What the runtime throws. Its message says what to do. */
export interface I18nError extends Error {
  code: I18nErrorCode;
  /** For `load-failed`: the error of the download, and which texts it was for. */
  cause?: unknown;
  locale?: string;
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
