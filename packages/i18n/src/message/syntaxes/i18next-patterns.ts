import type { InterpolationOptions } from '../../options.js';
import type { Patterns } from './i18next.js';

const literal = (text: string): string => text.replace(/\W/g, '\\$&');

/** A longer placeholder or reference is text here, or many unclosed ones would take minutes. */
const maxLength = 1000;

/** What i18next would make of these options, for the tools, which run without an instance. */
export function patternsOf({
  prefix = '{{',
  suffix = '}}',
  formatSeparator = ',',
  unescapePrefix = '-',
  unescapeSuffix,
  nestingPrefix = '$t(',
  nestingSuffix = ')',
  nestingOptionsSeparator = ',',
}: InterpolationOptions = {}): Patterns {
  const around = (start: string, end: string): RegExp =>
    RegExp(`${literal(prefix + start)}(.{1,${maxLength}}?)${literal(end + suffix)}`);
  // Quoted text and one level of brackets may stand inside a reference.
  const unit = `[^()"']|"[^"]*"|'[^']*'`;
  return {
    regexp: around('', ''),
    regexpUnescape: unescapeSuffix ? around('', unescapeSuffix) : around(unescapePrefix || '-', ''),
    nestingRegexp: RegExp(
      `${literal(nestingPrefix)}((?:${unit}|\\((?:${unit})*\\)){0,${maxLength}}?)${literal(nestingSuffix)}`,
    ),
    formatSeparator,
    nestingOptionsSeparator,
  };
}
