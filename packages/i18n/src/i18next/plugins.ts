// What an app's own instance adds to rendering: its formats, handlers and plugins.
import { compileMessage } from '../compile/message.js';
import { nestTags } from '../message/tags.js';
import type { MessageNode } from '../message/tree.js';
import type { FormatPart } from '../runtime/compiled.js';
import { reference } from '../runtime/features/references.js';
import { addValue, readValue, render, renderCall } from '../runtime/render.js';
import type { Call, Feature, MessageSource, Output, Params } from '../runtime/source.js';
import type { Resolver } from './internals.js';

type Plugins = Required<Pick<MessageSource, 'features' | 'format' | 'renderCall'>>;

const builtInFormat = /(^|,)\s*(number|currency|datetime|relativetime|list)\s*(\(|,|$)/i;

/** While a plugin reworks rich text, each value is only a number between two NULs. */
const valueMarker = /(\0\d+\0)/;

/** `textOf` gives the call's message as it is written. */
export function createPlugins(resolver: Resolver, textOf: (call: Call) => string): Plugins {
  const { options, interpolator, i18nFormat } = resolver;

  /** The chain of formats is one step, as written, for the instance to read. */
  const format: Plugins['format'] = (value, [step], interpolationkey, call) => {
    const [chain = ''] = step ?? [];
    if (!chain && !interpolator.alwaysFormat) return value;
    const { params, context } = call;
    const { tag } = context;
    const { timeZone } = context.options;
    return interpolator.format(value, chain, tag, {
      // These options would overrule the message's own.
      ...(!chain.includes('timeZone:') && timeZone && { timeZone }),
      ...options.interpolation?.defaultVariables,
      // Intl would take a parameter named `style` as an option, and i18next would keep a formatter
      // for every set of values. An app's own format gets the parameters, as it does from i18next.
      ...(builtInFormat.test(chain) ? call.referenceOptions : params),
      formatParams: params['formatParams'],
      lng: tag,
      locale: tag,
      interpolationkey,
    });
  };

  const renderValue: Feature<FormatPart> = (part, call, output) => {
    const [name, written = `{{${name}}}`, isRaw] = part.value;
    const value = format(readValue(name, call), part.formats, name, call);
    const handle = options.missingInterpolationHandler;
    if (value !== undefined) addValue(output, value, isRaw);
    else if (handle) addValue(output, handle(textOf(call), [written, name], call.params), isRaw);
    else if (part.formats.length > 0 || !Object.hasOwn(call.params, name)) output.text += written;
  };

  /** The call's text after the format plugin and the post-processors. */
  function process(call: Call, encode: Output['encode']): string {
    const { resolved, context } = call;
    const params = { ...options.interpolation?.defaultVariables, ...call.params };
    const values: Params = {
      ...params,
      lng: context.tag,
      postProcess: false,
      skipInterpolation: true,
    };
    const output: Output = { text: '', encode };
    if (i18nFormat && resolved.locale) {
      output.text = textOf(call);
      // A format plugin puts the values in itself, so those that could be markup go in ready.
      for (const [name, value] of Object.entries(params))
        if (encode && /[<>&"'[]/.test(`${value}`)) values[name] = encode(value);
    } else renderCall(call, output);

    const { key, path, namespace, locale = context.tag } = resolved;
    const res = resolved.locale && textOf(call);
    const resolution = {
      res,
      usedKey: key,
      exactUsedKey: path,
      usedLng: locale,
      usedNS: namespace,
    };
    return resolver.extendTranslation(output.text, [key], values, resolution);
  }

  /** The tags are read after the plugins have run, and the values go in last, so they stay text. */
  function processRich(call: Call, output: Output): void {
    const params = { ...call.params };
    let count = 0;
    const text = process(call, (value) => {
      const marker = `\0${count++}\0`;
      params[marker] = value;
      return marker;
    });
    const nodes = text
      .split(valueMarker)
      .map(
        (piece, index): MessageNode =>
          index % 2 ? { type: 'value', name: piece, text: piece, format: '', raw: false } : piece,
      );
    render(
      compileMessage(nestTags(nodes), { parseFormats: () => [] }),
      { ...call, params },
      output,
    );
  }

  return {
    features: { format: renderValue, reference },
    format,
    renderCall(call, output) {
      if (!i18nFormat && !options.postProcess) renderCall(call, output);
      else if (output.nodes) processRich(call, output);
      else output.text += process(call, output.encode);
    },
  };
}
