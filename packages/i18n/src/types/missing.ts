/** What `onMissing` is told. */
export interface MissingTranslation {
  /** The full key. */
  key: string;
  locale: string;
  /** The locale whose text is shown instead. Where none has a text, the key's path is shown. */
  fallback: string | undefined;
}
