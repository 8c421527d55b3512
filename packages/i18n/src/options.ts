/** The delimiters of placeholders and references, under i18next's names. */
export interface InterpolationOptions {
  prefix?: string;
  suffix?: string;
  formatSeparator?: string;
  unescapePrefix?: string;
  unescapeSuffix?: string;
  nestingPrefix?: string;
  nestingSuffix?: string;
  nestingOptionsSeparator?: string;
  /** Values that every message has, so that a call may leave them out. */
  defaultVariables?: Record<string, unknown>;
}

/** The i18next options that decide how a catalog is read. */
export interface SyntaxOptions {
  keySeparator?: string | false;
  nsSeparator?: string | false;
  contextSeparator?: string;
  pluralSeparator?: string;
  defaultNS?: string;
  /** The namespaces in which a key is looked for when its own lacks it. */
  fallbackNS?: string | string[];
  interpolation?: InterpolationOptions;
}
