import type { FormatPart, FormatStep } from '../compiled.js';
import { type IntlName, requireIntl } from '../intl.js';
import { remember } from '../remember.js';
import { addValue, readValue } from '../render.js';
import type { Call, Feature, Params, RenderContext } from '../source.js';

/** i18next's formats, and the class that does each. */
const builtIn: Record<string, IntlName> = {
  number: 'NumberFormat',
  currency: 'NumberFormat',
  datetime: 'DateTimeFormat',
  relativetime: 'RelativeTimeFormat',
  list: 'ListFormat',
};

type Formatter = (value: unknown) => unknown;

/** By locale, format and options. Making one takes a hundred times as long as using it. */
const formatters = new Map<string, Formatter>();

/** As in i18next, a value shows as it is where its format fails, or is not known. */
function forgiving(format: Formatter): Formatter {
  return (value) => {
    try {
      return format(value);
    } catch {
      return value;
    }
  };
}

function intlFormatter(name: string, locale: string, options: Params): Formatter {
  const className = Object.hasOwn(builtIn, name) && builtIn[name];
  if (!className) return (value) => value;
  // The classes differ only in what they take, and Intl checks that.
  const Format = requireIntl(className) as unknown as new (
    locale: string,
    options: object,
  ) => { format(value: unknown, unit: unknown): string };
  let intl: InstanceType<typeof Format> | undefined;
  return forgiving((value) => {
    intl ??= new Format(locale, name === 'currency' ? { ...options, style: name } : options);
    return intl.format(value, options['range'] || 'day');
  });
}

/** Each translator's formatters by step, for calls that add nothing to the step's options. */
const prepared = new WeakMap<RenderContext, WeakMap<FormatStep, Formatter>>();

function formatterFor(step: FormatStep, valueName: string, call: Call): Formatter {
  const { context, params, referenceOptions } = call;
  const given: Params | undefined = Object(params['formatParams'])[valueName];
  const isConstant = !given && !referenceOptions;
  const known = isConstant && prepared.get(context)?.get(step);
  if (known) return known;

  const [name, written] = step;
  const { formats = {}, timeZone } = context.options;
  const defaults = context.source.syntax.interpolation?.defaultVariables;
  const locale = `${given?.['locale'] ?? given?.['lng'] ?? context.tag}`;
  const options = { timeZone, ...written, ...defaults, ...referenceOptions };
  const [, own] = Object.entries(formats).find(([each]) => each.toLowerCase() === name) ?? [];
  if (own) {
    // Only an app's format gets the parameters: Intl would take one named `style` as an option.
    const all = { ...options, ...params, ...given };
    // The app declares what its format takes.
    return forgiving((value) => own(value as never, locale, all as never));
  }

  Object.assign(options, given);
  const id = JSON.stringify([name, locale, options]);
  const formatter =
    formatters.get(id) ?? remember(formatters, id, intlFormatter(name, locale, options));
  if (isConstant)
    prepared.set(context, (prepared.get(context) ?? new WeakMap()).set(step, formatter));
  return formatter;
}

/** Passes a value through a chain of formats. `name` is what `formatParams` knows it by. */
export function applyFormats(
  value: unknown,
  formats: FormatStep[],
  name: string,
  call: Call,
): unknown {
  const { source } = call.context;
  if (source.format) return source.format(value, formats, name, call);
  if (value === undefined || value === null) return value;
  let formatted: unknown = value;
  for (const step of formats) formatted = formatterFor(step, name, call)(formatted);
  return formatted;
}

/** Renders `{{n, number}}`. */
export const format: Feature<FormatPart> = ({ value, formats }, call, output) => {
  const [name, written = `{{${name}}}`, isRaw] = value;
  const formatted = applyFormats(readValue(name, call), formats, name, call);
  if (formatted === undefined) output.text += written;
  else addValue(output, formatted, isRaw);
};
