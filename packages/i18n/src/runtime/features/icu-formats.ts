import type { CountPart, IcuFormatPart } from '../compiled.js';
import { requireIntl } from '../intl.js';
import { remember } from '../remember.js';
import { addValue, readValue } from '../render.js';
import type { Call, Feature, Output, RenderContext } from '../source.js';

/** How a value is formatted, whatever its name. */
type Style = Pick<IcuFormatPart, 'kind' | 'style' | 'options'>;

type Formatter = (value: unknown) => unknown;

interface IntlFormat {
  format(value: number): string;
}

function createFormatter(kind: Style['kind'], locale: string, options: object): Formatter {
  const Format: new (locale: string, options: object) => IntlFormat = requireIntl(
    kind === 'number' ? 'NumberFormat' : 'DateTimeFormat',
  );
  let intl: IntlFormat | undefined;
  return (value) => {
    try {
      intl ??= new Format(locale, options);
      // Intl checks the value.
      return intl.format(value as number);
    } catch {
      // An invalid date, or a currency without its code, must not take the page down.
      return value;
    }
  };
}

/** By kind, locale and options. Making one takes a hundred times as long as using it. */
const formatters = new Map<string, Formatter>();

/** Each translator's formatters, for calls that add no options. */
const prepared = new WeakMap<RenderContext, WeakMap<Style, Formatter>>();

function formatterFor(written: Style, context: RenderContext, given?: object): Formatter {
  const known = !given && prepared.get(context)?.get(written);
  if (known) return known;

  const { kind, style } = written;
  const { timeZone, styles } = context.options;
  const own = style ? styles?.[kind]?.[style] : undefined;
  const options = { timeZone, ...written.options, ...own, ...given };
  const id = JSON.stringify([kind, context.tag, options]);
  const formatter =
    formatters.get(id) ?? remember(formatters, id, createFormatter(kind, context.tag, options));
  if (!given)
    prepared.set(context, (prepared.get(context) ?? new WeakMap()).set(written, formatter));
  return formatter;
}

/** Like a plain argument, one that was left out shows its name, and an undefined one nothing. */
function renderAbsent(name: string, { params }: Call, output: Output): void {
  if (!Object.hasOwn(params, name)) output.text += `{${name}}`;
}

function scaled(value: unknown, scale: number): number | bigint {
  const isExact = typeof value === 'bigint' && Number.isInteger(scale);
  return isExact ? value * BigInt(scale) : Number(value) * scale;
}

/** Renders ICU's `{n, number}`, `{d, date}` and `{d, time}`. */
export const icuFormat: Feature<IcuFormatPart> = (part, call, output) => {
  const { name, scale } = part;
  const value = readValue(name, call);
  if (value === undefined || value === null) return renderAbsent(name, call, output);
  const format = formatterFor(part, call.context, Object(call.params['formatParams'])[name]);
  addValue(output, format(scale ? scaled(value, scale) : value));
};

const plainNumber: Style = { kind: 'number' };

/** Renders ICU's `#`. */
export const count: Feature<CountPart> = ({ name, offset = 0 }, call, output) => {
  const value = readValue(name, call);
  if (value === undefined || value === null) return renderAbsent(name, call, output);
  addValue(output, formatterFor(plainNumber, call.context)(Number(value) - offset));
};
