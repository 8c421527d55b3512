/** The delimiters of placeholders and references. The options have the same names in i18next. */
export interface InterpolationOptions {
  /**
   * Opens a placeholder.
   * @default '{{'
   */
  prefix?: string;
  /**
   * Closes a placeholder.
   * @default '}}'
   */
  suffix?: string;
  /**
   * Separates a value from its format, as in `{{n, number}}`.
   * @default ','
   */
  formatSeparator?: string;
  /**
   * Marks a value that `t.html` does not escape, as in `{{- name}}`.
   * @default '-'
   */
  unescapePrefix?: string;
  /** Marks such a value at the end of the placeholder instead. */
  unescapeSuffix?: string;
  /**
   * Opens a reference to another message.
   * @default '$t('
   */
  nestingPrefix?: string;
  /**
   * Closes a reference.
   * @default ')'
   */
  nestingSuffix?: string;
  /**
   * Separates a reference's key from its options.
   * @default ','
   */
  nestingOptionsSeparator?: string;
  /** Values that every message has, so that a call may leave them out. */
  defaultVariables?: Record<string, unknown>;
}

/** The i18next options that decide how a catalog is read. */
export interface SyntaxOptions {
  /**
   * Separates the levels of a nested key. With `false`, keys are flat.
   * @default '.'
   */
  keySeparator?: string | false;
  /**
   * Separates the namespace from the key, as in `$t(common:save)`. `false` turns that off.
   * @default ':'
   */
  nsSeparator?: string | false;
  /**
   * Comes before a context suffix, as in `left_male`.
   * @default '_'
   */
  contextSeparator?: string;
  /**
   * Comes before a plural suffix, as in `items_one`.
   * @default '_'
   */
  pluralSeparator?: string;
  /** Where a `$t()` with no namespace looks, after the message's own namespace. */
  defaultNS?: string;
  /** The namespaces in which to look for a key that its own namespace lacks. */
  fallbackNS?: string | string[];
  /** The delimiters of placeholders and references, and the default variables. */
  interpolation?: InterpolationOptions;
}
