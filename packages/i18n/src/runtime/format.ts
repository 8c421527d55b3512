import { remember } from './remember.js';
import type { Context, Params } from './shapes.js';

export type Format = (value: unknown, format: string, name: string, params: Params) => unknown;

export function createFormat(context: Context, lng: string): Format {
  /** The commonest formats go to Intl directly, which is several times quicker. */
  const direct = new Map<string, Intl.NumberFormat>();

  function prepare(format: string): Intl.NumberFormat | '' | undefined {
    const [isSimple, currency] = /^number$|^currency\(([A-Z]{3})\)$/.exec(format) ?? [];
    return (
      isSimple &&
      remember(
        direct,
        format,
        new Intl.NumberFormat(lng, { style: currency ? 'currency' : undefined, currency }),
      )
    );
  }

  return (value, format, interpolationkey, params) => {
    const { formatParams } = params;
    if (!context.instance && !formatParams && typeof value === 'number') {
      const numbers = direct.get(format) ?? prepare(format);
      if (numbers) return numbers.format(value);
    }
    // Intl would take a parameter named `style` as an option, and i18next would keep a formatter
    // for every set of values. An app's own format gets the parameters, as it does from i18next.
    return context.interpolator.format(value, format, lng, {
      ...(!/\b(number|currency|datetime|relativetime|list)\b/i.test(format) && params),
      // These options would overrule the message's own.
      ...(!format.includes('timeZone:') && { timeZone: context.timeZone }),
      formatParams,
      lng,
      locale: lng,
      interpolationkey,
    });
  };
}
