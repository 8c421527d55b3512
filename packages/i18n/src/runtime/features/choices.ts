import type { ChoicePart, CountPart, FormatStep } from '../compiled.js';
import { pluralCategory } from '../intl.js';
import { addValue, readValue, render } from '../render.js';
import type { Feature } from '../source.js';
import { applyFormats } from './formats.js';

/** Renders ICU's `select`, `plural` and `selectordinal`. */
export const choice: Feature<ChoicePart> = (part, call, output) => {
  const { name, plural, offset = 0, branches } = part;
  const value = readValue(name, call);
  let key = plural ? `=${value}` : `${value}`;
  if (plural && !Object.hasOwn(branches, key)) {
    // A text from a fallback locale keeps that language's rules.
    const locale = call.resolved.locale ?? call.context.tag;
    key = pluralCategory(locale, Number(value) - offset, plural);
  }
  render(branches[Object.hasOwn(branches, key) ? key : 'other'] ?? '', call, output);
};

const asNumber: FormatStep[] = [['number']];

/** Renders ICU's `#`. */
export const count: Feature<CountPart> = ({ name, offset }, call, output) => {
  const value = readValue(name, call);
  addValue(output, applyFormats(offset ? Number(value) - offset : value, asNumber, name, call));
};
