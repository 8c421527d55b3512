import type { Context } from './lookup.js';
import { remember } from './remember.js';
import type { Params } from './shapes.js';

export type Format = (value: unknown, format: string, name: string, params: Params) => unknown;

export function createFormat({ engine, builtIn }: Context, tag: string): Format {
  const { formatter } = engine.services;
  /** By format as written: its name, and its formatter where Intl can be asked directly. */
  const known = new Map<string, [string, Intl.NumberFormat | undefined]>();

  function prepare(format: string): [string, Intl.NumberFormat | undefined] {
    const [isSimple, currency] = /^(?:number|currency\(([A-Z]{3})\))$/.exec(format) ?? [];
    const options = currency ? ({ style: 'currency', currency } as const) : {};
    return [
      format.replace(/\W.*/s, '').toLowerCase(),
      builtIn && isSimple ? new Intl.NumberFormat(tag, options) : undefined,
    ];
  }

  return (value, format, interpolationkey, params) => {
    const [name, direct] = known.get(format) ?? remember(known, format, prepare(format));
    const { formatParams } = params;
    if (
      direct &&
      !formatParams &&
      typeof value === 'number' &&
      formatter.formats[name] === builtIn?.[name]
    )
      return direct.format(value);
    // Intl would take a parameter named `style` as an option, and i18next would keep a formatter
    // for every set of values. An app's own format gets the parameters, as it does from i18next.
    const isIntl = /\b(number|currency|datetime|relativetime|list)\b/i.test(format);
    return formatter.format(value, format, tag, {
      ...(isIntl ? { formatParams } : params),
      lng: tag,
      locale: tag,
      interpolationkey,
    });
  };
}
