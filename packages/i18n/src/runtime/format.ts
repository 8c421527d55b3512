import type { Context } from './lookup.js';
import { remember } from './remember.js';
import type { Params } from './shapes.js';

export type Format = (value: unknown, format: string, name: string, params: Params) => unknown;

export function createFormat({ engine, isOwn }: Context, tag: string): Format {
  /** The commonest formats go to Intl directly, which is several times quicker. */
  const direct = new Map<string, Intl.NumberFormat | false>();

  function prepare(format: string): Intl.NumberFormat | false {
    const [isSimple, currency] = /^(?:number|currency\(([A-Z]{3})\))$/.exec(format) ?? [];
    return (
      isOwn && !!isSimple && new Intl.NumberFormat(tag, currency ? { style: 'currency', currency } : {})
    );
  }

  return (value, format, interpolationkey, params) => {
    const numbers = direct.get(format) ?? remember(direct, format, prepare(format));
    const { formatParams } = params;
    if (numbers && !formatParams && typeof value === 'number') return numbers.format(value);
    // Intl would take a parameter named `style` as an option, and i18next would keep a formatter
    // for every set of values. An app's own format gets the parameters, as it does from i18next.
    const isIntl = /\b(number|currency|datetime|relativetime|list)\b/i.test(format);
    return engine.services.formatter.format(value, format, tag, {
      ...(isIntl ? { formatParams } : params),
      lng: tag,
      locale: tag,
      interpolationkey,
    });
  };
}
