/**
 * Your own styles for ICU messages: Intl options by style name. It has the same shape as
 * intl-messageformat's `formats`.
 */
export interface IcuStyles {
  /** The styles for `{n, number, name}`. */
  number?: Record<string, Intl.NumberFormatOptions> | undefined;
  /** The styles for `{d, date, name}`. */
  date?: Record<string, Intl.DateTimeFormatOptions> | undefined;
  /** The styles for `{d, time, name}`. */
  time?: Record<string, Intl.DateTimeFormatOptions> | undefined;
}
