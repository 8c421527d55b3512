import type { SyntaxFault } from '../../message/tree.js';
import type { CatalogContext } from '../context.js';
import type { TextProblem } from '../define-rule.js';
import { findSwallowed } from './apostrophes.js';
import { at, type IcuText } from './texts.js';

export function faultProblem(text: IcuText, { problem, fix, offset }: SyntaxFault): TextProblem {
  return { ...at(text, offset), message: `This is not valid ICU. ${problem}`, fix };
}

/** Syntax errors outside tags, and apostrophes that swallow an argument or a tag. */
export function* checkMalformed({ icuTexts }: CatalogContext): Generator<TextProblem> {
  for (const text of icuTexts) {
    if (text.fault && !text.fault.isInTag) yield faultProblem(text, text.fault);
    const swallowed = findSwallowed(text);
    if (!swallowed) continue;
    yield {
      ...at(text, swallowed.start),
      message: `The apostrophe starts a quotation in ICU, so it is dropped, and ${swallowed.lost} is read as text.`,
      fix: "Write it twice (''), or use the typographic one (’).",
    };
  }
}
