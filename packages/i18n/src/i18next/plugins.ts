// What an app's own instance adds to rendering: its formats, handlers and plugins.
import type { i18n as Instance } from 'i18next';
import { compileMessage } from '../compile/message.js';
import { nestTags } from '../message/tags.js';
import type { MessageNode } from '../message/tree.js';
import type { FormatPart } from '../runtime/compiled.js';
import { reference } from '../runtime/features/references.js';
import { addValue, readValue, render, renderCall } from '../runtime/render.js';
import type { Call, Feature, Features, FormatValue, Output, Params } from '../runtime/source.js';
import { createFormat } from './formats.js';
import { runPlugins } from './internals.js';

interface Plugins {
  features: Features;
  format: FormatValue;
  /** For an instance with a format plugin or post-processors. */
  renderCall(call: Call, output: Output, postProcess?: string[]): void;
}

/** While a plugin reworks rich text, each value is only a number between two NULs. */
const valueMarker = /(\0\d+\0)/;

/** `textOf` gives the call's message as it is written. */
export function createPlugins(instance: Instance, textOf: (call: Call) => unknown): Plugins {
  const { i18nFormat } = instance.services;
  const format = createFormat(instance);

  const renderValue: Feature<FormatPart> = (part, call, output) => {
    const [name, written = `{{${name}}}`, isRaw] = part.value;
    const value = format(readValue(name, call), part.formats, name, call);
    const handle = instance.options.missingInterpolationHandler;
    if (value !== undefined) addValue(output, value, isRaw);
    else if (handle) {
      const given: unknown = handle(`${textOf(call)}`, [written, name], call.params);
      addValue(output, typeof given === 'string' ? given : '', isRaw);
    } else if (part.formats.length > 0 || !Object.hasOwn(call.params, name)) output.text += written;
  };

  /** The call's text after the format plugin and the post-processors. */
  function process(call: Call, encode: Output['encode'], postProcess?: string[]): string {
    const { resolved, context } = call;
    const params = { ...instance.options.interpolation?.defaultVariables, ...call.params };
    const values: Params = {
      ...params,
      lng: context.tag,
      postProcess: postProcess ?? false,
      skipInterpolation: true,
    };
    const output: Output = { text: '', encode };
    const res = resolved.locale && textOf(call);
    const isPluginMessage = i18nFormat && res;
    if (isPluginMessage) {
      // A format plugin puts the values in itself, so those that could be markup go in ready.
      for (const [name, value] of Object.entries(params))
        if (encode && /[<>&"'[]/.test(`${value}`)) values[name] = encode(value);
    } else renderCall(call, output);

    const { key, path, namespace, locale = context.tag } = resolved;
    const resolution = {
      res,
      usedKey: key,
      exactUsedKey: path,
      usedLng: locale,
      usedNS: namespace,
    };
    return runPlugins(instance, isPluginMessage ? res : output.text, values, resolution);
  }

  /** The tags are read after the plugins have run, and the values go in last, so they stay text. */
  function processRich(call: Call, output: Output, postProcess?: string[]): void {
    const params = { ...call.params };
    let count = 0;
    const text = process(
      call,
      (value) => {
        const marker = `\0${count++}\0`;
        params[marker] = value;
        return marker;
      },
      postProcess,
    );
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
    renderCall(call, output, postProcess) {
      if (output.nodes) processRich(call, output, postProcess);
      else output.text += process(call, output.encode, postProcess);
    },
  };
}
