// Formats values with an app's own instance.
import type { i18n as Instance } from 'i18next';
import { parseStep, splitFormats } from '../compile/formats.js';
import type { FormatStep } from '../runtime/compiled.js';
import type { Call, FormatValue, Params } from '../runtime/source.js';
import { isBuiltInFormat } from './internals.js';

/** One format of a chain. */
interface Link {
  written: string;
  name: string;
}

/**
 * An app's own format gets the parameters, as it does from i18next. A built-in one does not: Intl
 * would take one named `style` as an option, and i18next would keep a formatter for each value.
 */
function optionsFor(call: Call, chain: string, name: string, takesParams: boolean): Params {
  const { params, referenceOptions, context } = call;
  const { timeZone } = context.options;
  const defaults = context.source.syntax.interpolation?.defaultVariables;
  return {
    // These options would overrule the message's own.
    ...(timeZone && !chain.includes('timeZone:') && { timeZone }),
    ...defaults,
    ...(takesParams ? params : referenceOptions),
    formatParams: params['formatParams'] ?? defaults?.['formatParams'],
    lng: context.tag,
    locale: referenceOptions?.['locale'] ?? defaults?.['locale'] ?? context.tag,
    interpolationkey: name,
  };
}

/** A message's chain of formats is one step, as written, for the instance to read. */
export function createFormat(instance: Instance): FormatValue {
  const chains = new WeakMap<FormatStep, Link[]>();

  function linksOf(step: FormatStep): Link[] {
    const separator = instance.options.interpolation?.formatSeparator;
    const links =
      chains.get(step) ??
      splitFormats(step[0], separator).map((written) => ({
        written,
        name: parseStep(written)[0],
      }));
    chains.set(step, links);
    return links;
  }

  const isBuiltIn = ({ name }: Link): boolean => isBuiltInFormat(instance, name);

  function run(value: unknown, chain: string, name: string, call: Call, isOwn: boolean): unknown {
    // There is no formatter beside the old `interpolation.format`.
    const formatter = instance.services.formatter ?? instance;
    const options = optionsFor(call, chain, name, isOwn);
    return formatter.format(value, chain || undefined, call.context.tag, options);
  }

  return (value, [step], name, call) => {
    if (!step) {
      // i18next's own formatter has nothing to do for a value with no format.
      const isAsked =
        instance.options.interpolation?.alwaysFormat && !isBuiltInFormat(instance, 'list');
      return isAsked ? run(value, '', name, call, true) : value;
    }
    const links = linksOf(step);
    if (!links.some(isBuiltIn)) return run(value, step[0], name, call, true);
    let formatted = value;
    for (const link of links)
      formatted = run(formatted, link.written, name, call, !isBuiltIn(link));
    return formatted;
  };
}
