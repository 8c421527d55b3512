import type { JSXAttribute, JSXChild, JSXElement, JSXFragment, Node, Program } from 'oxc-parser';
import { childrenOf } from '../languages/tree.js';
import { decodeEntities } from '../syntax/entities.js';
import { isString, nameOf, patternOf } from '../syntax/literals.js';
import { hole } from '../syntax/term.js';
import {
  attributeName,
  attributeValue,
  holdsCode,
  isComponent,
  isInline,
  isRead,
  isTranslating,
  namesItsImage,
  repeatsValue,
  translateSetting,
} from './elements.js';
import { wordsIn } from './words.js';

/** A text that is written into markup, and that readers see as it is. */
export interface Prose {
  /** On one line, with a `hole` for each expression. */
  text: string;
  /** Where its first character is. */
  offset: number;
  /** The attribute that holds it. Absent for an element's children. */
  attribute?: string;
  /** Whether it repeats the `value` of its element, as the names in a list of options do. */
  isValue?: boolean;
}

interface Surroundings {
  /** False under `translate="no"`. */
  isTranslatable: boolean;
  /** True under `<code>` or `<Trans>`, where only attributes can hold prose. */
  skipsChildren: boolean;
}

/** The same however a formatter breaks the lines, so that a baseline keeps it. */
const oneLine = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .replace(/ (?=[.,)](?: |$))/g, '')
    .trim();
const hasWords = ({ text }: Prose): boolean => wordsIn(text).length > 0;

function isTranslationCall(node: Node): boolean {
  if (node.type === 'ChainExpression') return isTranslationCall(node.expression);
  if (node.type !== 'CallExpression') return false;
  const { callee } = node;
  const name =
    callee.type === 'MemberExpression'
      ? nameOf(callee.property, callee.computed)
      : nameOf(callee, false);
  return /^(?:\$?t|t[A-Z]\w*|translate\w*|formatMessage)$/.test(name ?? '');
}

/** Each string that an expression may show. What it hands to a function is not shown as it is. */
function stringsOf(node: Node | null): Prose[] {
  switch (node?.type) {
    case 'Literal':
      return isString(node) ? [{ text: node.value, offset: node.start + 1 }] : [];
    case 'TemplateLiteral':
      return stringsAround(node, node.expressions);
    case 'BinaryExpression':
      return node.operator === '+' ? stringsAround(node, [node.left, node.right]) : [];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(stringsOf);
    case 'LogicalExpression':
      if (node.operator === '&&') return stringsOf(node.right);
      // `t('save') || 'Save'` has a default text.
      return isTranslationCall(node.left) ? [] : [node.left, node.right].flatMap(stringsOf);
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
      return stringsOf(node.expression);
    default:
      return [];
  }
}

/** A template or a sum as one text, or else what its parts may show. */
function stringsAround(node: Node, parts: Node[]): Prose[] {
  const whole = { text: patternOf(node), offset: node.start + 1 };
  if (hasWords(whole)) return [whole];
  // In `/img/${dark ? 'dark' : 'light'}.png`, the parts are no words either.
  return /[\w/.-]\0|\0[\w/-]/.test(whole.text) ? [] : parts.flatMap(stringsOf);
}

/** The text of a child that is written out in full, as opposed to computed or wrapped. */
function ownText(child: JSXChild): Prose | undefined {
  if (child.type === 'JSXText') {
    const indent = child.value.length - child.value.trimStart().length;
    return { text: decodeEntities(child.value), offset: child.start + indent };
  }
  if (child.type !== 'JSXExpressionContainer') return undefined;
  const { expression } = child;
  if (expression.type === 'JSXEmptyExpression') return { text: '', offset: child.start };
  const isWritten = isString(expression) || expression.type === 'TemplateLiteral';
  return isWritten ? { text: patternOf(expression), offset: expression.start + 1 } : undefined;
}

/** Splits children at the elements that end a sentence, which each stand alone. */
function runsOf(children: JSXChild[]): JSXChild[][] {
  const runs: JSXChild[][] = [[]];
  for (const child of children) {
    if (child.type === 'JSXElement' && !isInline(child)) runs.push([child], []);
    else runs.at(-1)?.push(child);
  }
  return runs;
}

/** A lone word in lower case is a key, an option or a sample here: `placeholder="blur"`. */
function isOptionValue(element: JSXElement, attribute: string, text: string): boolean {
  const isDescription = /^(?:alt|aria.*)$/.test(attribute);
  if (/^[a-z\0]+(?:-[a-z\0]+)+$/.test(text)) return true;
  // A sample may have more that is no word: `placeholder="e.g. price > 0"`.
  if (attribute === 'placeholder' && !text.includes(hole))
    return /^[a-z-]+$/.test(wordsIn(text).join(' ')) && !/(?:\.{3}|…)$/.test(text);
  return !isDescription && /^[a-z]+$/.test(text) && isComponent(element);
}

/** Finds the prose in a program's JSX. A sentence counts once, with its inline elements and values. */
export function findProse(program: Program): Prose[] {
  const found: Prose[] = [];
  /** The children whose text is a part of a sentence that was found. */
  const taken = new Set<Node>();

  function note(prose: Prose): void {
    if (hasWords(prose)) found.push({ ...prose, text: oneLine(prose.text) });
  }

  /** The pieces that a child adds to the sentence around it. */
  function take(child: JSXChild): Prose[] {
    const own = ownText(child);
    const gap = (text: string): Prose[] => [{ text, offset: child.start }];
    taken.add(child);
    if (child.type !== 'JSXElement' && child.type !== 'JSXFragment') return own ? [own] : gap(hole);
    if (child.children.length === 0) return gap(' ');
    const isOpaque =
      child.type === 'JSXElement' &&
      (holdsCode(child) || isTranslating(child) || translateSetting(child) === false);
    if (isOpaque) return gap(hole);
    return child.children.flatMap((each) =>
      each.type === 'JSXElement' && !isInline(each) ? gap(' ') : take(each),
    );
  }

  function noteRun(run: JSXChild[], parent: JSXElement | JSXFragment): void {
    // Only words beside them join elements: `<span>Name</span><span>Size</span>` is two texts.
    const between = run.map((child) => ownText(child)?.text ?? hole).join('');
    const first = run.map(ownText).find((own) => own?.text.trim());
    if (first && wordsIn(between).length > 0) {
      const pieces = run.flatMap(take);
      const { offset } = pieces.find(({ text }) => /[^\s\0]/.test(text)) ?? first;
      const text = oneLine(pieces.map((each) => each.text).join(''));
      const isValue = parent.type === 'JSXElement' && repeatsValue(parent, text);
      found.push({ text, offset, isValue });
      return;
    }
    for (const child of run)
      if (child.type === 'JSXExpressionContainer') stringsOf(child.expression).forEach(note);
  }

  function noteAttribute(element: JSXElement, node: JSXAttribute): void {
    const attribute = attributeName(node);
    if (!isRead(element, attribute)) return;
    for (const { text, offset } of stringsOf(attributeValue(node))) {
      if (isOptionValue(element, attribute, text)) continue;
      if (attribute === 'alt' && namesItsImage(element, text)) continue;
      note({ text: isString(node.value) ? decodeEntities(text) : text, offset, attribute });
    }
  }

  function enter(element: JSXElement, outer: Surroundings): Surroundings {
    const isTranslatable = translateSetting(element) ?? outer.isTranslatable;
    const translates = isTranslating(element);
    const own = { isTranslatable, skipsChildren: outer.skipsChildren || translates };
    for (const attribute of element.openingElement.attributes) {
      if (attribute.type === 'JSXAttribute' && isTranslatable && !translates)
        noteAttribute(element, attribute);
      visit(attribute, own);
    }
    return holdsCode(element) ? { ...own, skipsChildren: true } : own;
  }

  function visit(node: Node, outer: Surroundings): void {
    if (node.type !== 'JSXElement' && node.type !== 'JSXFragment') {
      for (const child of childrenOf(node)) visit(child, outer);
      return;
    }
    const inner = node.type === 'JSXElement' ? enter(node, outer) : outer;
    if (inner.isTranslatable && !inner.skipsChildren && !taken.has(node))
      for (const run of runsOf(node.children)) noteRun(run, node);
    for (const child of node.children) visit(child, inner);
  }

  visit(program, { isTranslatable: true, skipsChildren: false });
  return found;
}
