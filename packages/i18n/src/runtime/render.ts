import { parseReferenceOptions } from '../message/syntaxes/i18next.js';
import { maxReferenceDepth, referenceTargets } from '../message/targets.js';
import type { Part } from '../message/tree.js';
import { createFormat } from './format.js';
import type { Entry, Lookup } from './lookup.js';
import type { Context, Params } from './shapes.js';

/** Turns a value into what stands for it in the text. */
export type Put = (value: unknown, raw?: boolean) => string;

export type Render = (entry: Entry, params: Params, put: Put) => string;

export const asText: Put = (value) => `${value ?? ''}`;

/** No quote can end the JSON string that the value stands in. */
const asJson: Put = (value) => JSON.stringify(asText(value)).slice(1, -1);

/** How many more references this call may follow. A catalog can make their number exponential. */
let allowance = 0;

/** `onGap` hears of each value and each referenced message that is not there. */
export function createRender(
  context: Context,
  lookup: Lookup,
  lng: string,
  onGap?: () => void,
): Render {
  const { options, i18nFormat, interpolator } = context;
  const format = createFormat(context, lng);

  function fill(parts: Part[], params: Params, put: Put, trail: [Entry, ...Entry[]]): string {
    let text = '';
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else if (part.type === 'reference') {
        const own = parseReferenceOptions(fill(part.options, params, asJson, trail));
        const inner = { ...params, ...own };
        const key = fill(part.target, params, asText, trail);
        const from = `${own['ns'] ?? trail[0].usedNS}`;
        const entry = lookup(`${from}\0${key}`, inner, () => referenceTargets(key, from, options));
        if (trail.includes(entry) || trail[maxReferenceDepth] || --allowance < 0) continue;
        // The key may hold a user's text, so it is not read as a message.
        const found = entry.res
          ? fill(entry.parts, inner, put, [entry, ...trail])
          : put(onGap?.() ?? entry.usedKey);
        text += part.format ? format(found.trim(), part.format, key, params) : found;
      } else {
        const { name } = part;
        const handle = options.missingInterpolationHandler;
        let value =
          params[name] ??
          name.split('.').reduce<unknown>((group, level) => Object(group)[level], params);
        if (part.format || interpolator.alwaysFormat)
          value = format(value, part.format, name, params);
        if (value === undefined) {
          onGap?.();
          if (handle) value = handle(trail[0].res, [part.text, name], params);
          else if (part.format || !(name in params)) value = part.text;
        }
        text += put(value, part.raw);
      }
    }
    return text;
  }

  return (entry, given, put) => {
    const { defaultVariables } = options.interpolation;
    const params = defaultVariables ? { ...defaultVariables, ...given } : given;
    allowance = 1000;
    const text =
      i18nFormat || entry.parts[0] === entry.res
        ? (entry.res ?? entry.usedKey)
        : fill(entry.parts, params, put, [entry]);
    if (!i18nFormat && !options.postProcess) return text;

    const values: Params = { ...params, lng, postProcess: false, skipInterpolation: true };
    // A format plugin puts the values in itself, so those that could be markup go in ready.
    for (const name in i18nFormat ? params : {})
      if (/[<>&"'[]/.test(`${params[name]}`)) values[name] = put(params[name]);
    return context.extendTranslation(text, [entry.usedKey], values, entry);
  };
}
