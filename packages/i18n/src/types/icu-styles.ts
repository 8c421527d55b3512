/** Intl options by the name of a style, as in intl-messageformat's `formats`. */
export interface IcuStyles {
  number?: Record<string, Intl.NumberFormatOptions> | undefined;
  date?: Record<string, Intl.DateTimeFormatOptions> | undefined;
  time?: Record<string, Intl.DateTimeFormatOptions> | undefined;
}
