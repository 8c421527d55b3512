// The text that react-i18next makes of a `<Trans>`'s children.
import type { Child } from '../../syntax/facts.js';
import { hole, type Term } from '../../syntax/term.js';
import { spellingsOf } from '../../values/spellings.js';
import { type Evaluate, readOptions } from '../../values/value.js';
import type { DraftContext } from '../draft.js';

/** The one string that a term gives. A hole if there are several, and `undefined` if it is absent. */
export function textOf(evaluate: Evaluate, term: Term | undefined): string | undefined {
  const [first, ...others] = new Set(spellingsOf(evaluate, term).map(({ text }) => text));
  return others.length > 0 ? hole : first;
}

/** `{{ price, format: 'number' }}` becomes `{{price, number}}`. */
function placeholderText(evaluate: Evaluate, term: Term): string {
  const { properties, isOpen } = readOptions(evaluate, term);
  const [name, other] = [...properties.keys()].filter((each) => each !== 'format');
  if (isOpen || name === undefined || other !== undefined) return hole;
  const format = textOf(evaluate, properties.get('format'));
  return format ? `{{${name}, ${format}}}` : `{{${name}}}`;
}

function isString(evaluate: Evaluate, child: Child | undefined): boolean {
  const value = child && child.kind !== 'element' ? evaluate(child) : undefined;
  if (value?.kind === 'constant') return typeof value.value === 'string';
  return value?.kind === 'string' || value?.kind === 'concat';
}

function childText(context: DraftContext, child: Child, index: number): string {
  const { evaluate, setup, majorOf } = context;
  if (child.kind !== 'element') {
    if (evaluate(child).kind === 'object') return placeholderText(evaluate, child);
    return isString(evaluate, child) ? (textOf(evaluate, child) ?? hole) : hole;
  }
  const { tag = '', props, children } = child;
  if (props.includes('children')) return hole;
  const inner = props.includes('i18nIsDynamicList') ? '' : transText(context, children);
  const isKept = setup.keptTags.includes(tag) && props.length === 0;
  if (isKept && children.length === 0) return `<${tag}/>`;
  // Before version 17, an element kept its name only around a single string.
  const isPlain = children.length === 1 && isString(evaluate, children[0]);
  const name = isKept && (isPlain || (majorOf('react-i18next') ?? 17) >= 17) ? tag : index;
  return `<${name}>${inner}</${name}>`;
}

/** With a hole for each child that is computed. */
export const transText = (context: DraftContext, children: Child[]): string =>
  children.map((child, index) => childText(context, child, index)).join('');
