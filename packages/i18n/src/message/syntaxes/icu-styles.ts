import type { IntlFormat } from '../tree.js';

const clock = { hour: 'numeric', minute: 'numeric' } as const;
const withSeconds = { ...clock, second: 'numeric' } as const;
const withZone = { ...withSeconds, timeZoneName: 'short' } as const;

/** What intl-messageformat makes of each style that it knows by name. */
export const builtInStyles: Record<IntlFormat['kind'], Map<string, IntlFormat['options']>> = {
  number: new Map([
    ['integer', { maximumFractionDigits: 0 }],
    ['percent', { style: 'percent' }],
  ]),
  date: new Map([
    ['short', { month: 'numeric', day: 'numeric', year: '2-digit' }],
    ['medium', { month: 'short', day: 'numeric', year: 'numeric' }],
    ['long', { month: 'long', day: 'numeric', year: 'numeric' }],
    ['full', { weekday: 'long', month: 'long', day: 'numeric', year: 'numeric' }],
  ]),
  time: new Map([
    ['short', clock],
    ['medium', withSeconds],
    ['long', withZone],
    ['full', withZone],
  ]),
};

/** The options for a style's name. An unknown one gives Intl's defaults, unless the app defines it. */
export function optionsOfStyle(kind: IntlFormat['kind'], style: string): IntlFormat['options'] {
  // This one is not whole until the app or the call names the currency.
  if (kind === 'number' && style === 'currency') return { style };
  return builtInStyles[kind].get(style) ?? {};
}
