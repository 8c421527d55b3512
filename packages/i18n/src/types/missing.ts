/** The argument of `onMissing`. */
export interface MissingTranslation {
  /** The full key, such as `shop.cart.title`. */
  key: string;
  /** The locale that lacks the text. */
  locale: string;
  /** The locale whose text is shown instead, or `undefined` if no locale has the text. */
  fallback: string | undefined;
}
