import { tagsOf } from '../../message/arguments.js';
import type { CatalogContext } from '../context.js';
import type { TextProblem } from '../define-rule.js';
import { findTagProblem, isOpenToTags, shown } from '../tags.js';
import { findSwallowed } from './apostrophes.js';
import { faultProblem } from './malformed.js';
import { at, type IcuText } from './texts.js';

/** intl-messageformat throws for a tag that the call has no function for, be it only `<b>`. */
function compareStrictly(source: string, text: IcuText): TextProblem | undefined {
  const { original, calls } = text;
  if (!original) return undefined;
  const own = tagsOf(text.nodes);
  const originals = tagsOf(original.nodes);
  const isSupplied = (name: string): boolean =>
    calls.length > 0 && calls.every(({ passed, tags }) => passed.has(name) || tags.has(name));
  const added = own.filter((name) => !originals.includes(name) && !isSupplied(name));
  const lacking = originals.filter((name) => !own.includes(name));
  const fix = `The ${source} text is "${original.text}".`;
  if (added.length > 0) {
    const message = `The translation has ${shown(added)}, which the ${source} text lacks.`;
    const isWarning = calls.length > 0 && calls.every(isOpenToTags);
    return { ...at(text), message, fix, isWarning };
  }
  if (lacking.length === 0 || findSwallowed(text)) return undefined;
  const message = `The translation leaves out ${shown(lacking)}.`;
  return { ...at(text), message, fix, isWarning: true };
}

/** Where tags are text to the ICU parser, they are read later as they are in i18next's messages. */
function compareLoosely(source: string, text: IcuText): TextProblem | undefined {
  const counterpart = text.original?.text;
  const originals = counterpart === undefined ? [] : [counterpart];
  const tagged = { text: text.text, originals, counterpart, hasReference: false };
  const problem = findTagProblem(source, tagged, text.calls);
  return problem && { ...at(text), ...problem };
}

export function* checkTags({ icuTexts, model }: CatalogContext): Generator<TextProblem> {
  const compare = model.options.hasLooseTags ? compareLoosely : compareStrictly;
  for (const text of icuTexts) {
    if (text.fault?.isInTag) yield faultProblem(text, text.fault);
    const problem = text.fault ? undefined : compare(model.source, text);
    if (problem) yield problem;
  }
}
