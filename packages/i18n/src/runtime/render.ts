import { type Part, parseReferenceOptions } from '../message/parse.js';
import { maxReferenceDepth, referenceTargets } from '../message/targets.js';
import { createFormat } from './format.js';
import { type Context, type Entry, formOptions, type Lookup } from './lookup.js';
import type { Params, Resolver } from './shapes.js';

/** Turns a value into what stands for it in the text. */
export type Put = (value: unknown, raw?: boolean) => string;

export interface Renderer {
  render(entry: Entry, params: Params | undefined, put: Put): string;
  /** Whether a message, with all that it refers to, is whole without any parameter. */
  isWhole(entry: Entry): boolean;
}

export const asText: Put = (value) => (typeof value === 'string' ? value : `${value ?? ''}`);

/** Quotes cannot end the JSON string that the value stands in. */
const asJson: Put = (value) =>
  JSON.stringify(asText(value)).slice(1, -1).replaceAll('"', 'u0022').replaceAll("'", '\\u0027');

/** How many more references this call may follow. A catalog can make their number exponential. */
let allowance = 0;

export function createRenderer(
  context: Context,
  lookup: Lookup,
  chain: string[],
  tag: string,
): Renderer {
  const { engine, resolver } = context;
  const { options, modules } = engine;
  const { defaultVariables, alwaysFormat, skipOnVariables } = options.interpolation;
  const isDelegated =
    modules.i18nFormat || options.missingInterpolationHandler || alwaysFormat || !skipOnVariables;
  const format = createFormat(context, tag);
  let hasGap = false;

  function fill(parts: Part[], params: Params, put: Put, trail: Entry[]): string {
    let text = '';
    for (const part of parts) {
      if (typeof part === 'string') text += part;
      else if (part.target) {
        const own = parseReferenceOptions(fill(part.options, params, asJson, trail));
        const inner = { ...params, ...own };
        const key = fill(part.target, params, asText, trail);
        const from = `${own['ns'] ?? trail[0]?.usedNS}`;
        const entry = lookup(`\0${from}\0${key}`, inner, () => {
          const targets = referenceTargets(key, from, options);
          // A broken reference shows the path of the best.
          return [...targets, ...targets.slice(0, 1)];
        });
        hasGap ||= entry.res === undefined;
        if (trail.includes(entry) || trail.length > maxReferenceDepth || --allowance < 0) continue;
        // The key may hold a user's text, so it is not read as a message.
        const found =
          entry.res === undefined
            ? put(entry.path)
            : fill(entry.parts, inner, put, [entry, ...trail]);
        text += part.format ? format(found.trim(), part.format, key, params) : found;
      } else {
        const { name } = part;
        const value =
          params[name] ??
          name.split('.').reduce<unknown>((group, level) => Object(group)[level], params);
        hasGap ||= value === undefined;
        text +=
          value === undefined && (part.format || !(name in params))
            ? part.text
            : put(part.format ? format(value, part.format, name, params) : value, part.raw);
      }
    }
    return text;
  }

  function render(entry: Entry, given: Params = {}, put: Put): string {
    const params = defaultVariables ? { ...defaultVariables, ...given } : given;
    // An app's instance may have handlers for missing keys.
    const isByI18next = isDelegated || (entry.res === undefined && !context.isOwn);
    allowance = 1000;
    const text = isByI18next ? '' : fill(entry.parts, params, put, [entry]);
    if (!isByI18next && !options.postProcess) return text;

    const call = {
      lng: tag,
      lngs: chain,
      ns: entry.usedNS,
      interpolation: { escapeValue: true, useRawValueToEscape: true, escape: put },
    };
    if (!isByI18next) {
      const settings = { ...params, ...call, postProcess: false, skipInterpolation: true };
      return resolver.extendTranslation(text, [entry.path], settings, entry);
    }
    // A format plugin reads values from the options, and never calls `escape`.
    const values = Object.entries(modules.i18nFormat ? params : {}).map(([name, value]) => [
      name,
      (typeof value === 'string' ? /[<>&"']/.test(value) : Object(value).$$typeof)
        ? put(value)
        : value,
    ]);
    // i18next follows each reference through this method, and would overflow the stack in a cycle.
    const guarded: Resolver = Object.create(resolver);
    allowance = 100;
    guarded.translate = (...args) => (--allowance < 0 ? '' : resolver.translate.apply(guarded, args));
    return guarded.translate(entry.path, {
      ...Object.fromEntries(values),
      ...formOptions(params),
      ...call,
      nsSeparator: false,
      // References take their options from here.
      replace: { ...call, ...params },
    });
  }

  function isWhole(entry: Entry): boolean {
    hasGap = entry.res === undefined;
    allowance = 1000;
    fill(entry.parts, {}, asText, [entry]);
    return !hasGap;
  }

  return { render, isWhole };
}
