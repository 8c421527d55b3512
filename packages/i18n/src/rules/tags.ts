import type { Call } from '../catalog/calls.js';
import type { TextProblem } from './define-rule.js';
import { listed } from './words.js';

export const voidTag = /^(br|hr|img|wbr|input)$/i;
/** HTML that a translator may add for emphasis or layout, and that needs nothing from the call. */
const plainHtml = /^(b|strong|i|em|u|p|code|span|small|sub|sup|ul|ol|li|div|pre|kbd|bdi)$/i;

/** react-i18next's default for `transKeepBasicHtmlNodesFor`. */
const keptByTrans = /^(br|strong|i|p)$/;
const mendedByBrowsers = /^(p|li|ul|ol|div)$/i;

const isNumbered = (name: string): boolean => /^\d+$/.test(name);

const maxDepth = 64;

interface Tags {
  paired: Set<string>;
  /** The tags without a partner, as written, by name. */
  loose: Map<string, string>;
}

/** Unlike the runtime's parser this takes tags with attributes, which must balance as well. */
function readTags(text: string): Tags {
  const tags: Tags = { paired: new Set(), loose: new Map() };
  const open: [name: string, written: string][] = [];
  for (const match of text.matchAll(/<(\/?)([\p{L}\w-]+)(?:\s[^<>]*?)?(\/?)>/gu)) {
    const [written, closes, name = '', selfCloses] = match;
    if (voidTag.test(name)) continue;
    const at = closes ? open.findLastIndex(([each]) => each === name) : -1;
    if (selfCloses || at >= 0) tags.paired.add(name);
    else if (closes) tags.loose.set(name, written);
    else if (open.length < maxDepth) open.push([name, written]);
    if (at >= 0) for (const inner of open.splice(at).slice(1)) tags.loose.set(...inner);
  }
  for (const [name, written] of open) if (!tags.loose.has(name)) tags.loose.set(name, written);
  return tags;
}

export const shown = (names: string[]): string => listed(names.map((name) => `<${name}>`));

/** Whether a call turns a tag into an element. */
export const renders = ({ kind, tags, passed }: Call, name: string): boolean =>
  tags.has(name) ||
  (kind === 'trans' && keptByTrans.test(name)) ||
  (kind === 'rich' && passed.has(name));

/** Whether a call may supply a tag that it is not seen to. */
export const isOpenToTags = ({ isOpen, hasOpenTags = false }: Call): boolean =>
  isOpen || hasOpenTags;

const readsTags = ({ kind }: Call): boolean => kind === 'trans' || kind === 'rich';

type TagProblem = Omit<TextProblem, 'file' | 'path'>;

function findLooseTag(own: Tags, originals: Tags[], calls: Call[]): TagProblem | undefined {
  for (const [name, written] of own.loose) {
    const isClosing = written[1] === '/';
    // A lone `<unknown>` is text. It is markup if it closes, is numbered, or is paired elsewhere.
    const isMarkup =
      isClosing || isNumbered(name) || originals.some(({ paired }) => paired.has(name));
    if (!isMarkup || originals.some(({ loose }) => loose.has(name))) continue;
    // `<Trans>` lets an element that is never closed run to the end of the text.
    const runsToEnd =
      !isClosing &&
      calls.length > 0 &&
      calls.every((call) => call.kind === 'trans' && renders(call, name));
    return {
      message: `${written} has no matching ${isClosing ? 'opening' : 'closing'} tag.`,
      fix: `Write <${name}>…</${name}>.`,
      isWarning: runsToEnd || mendedByBrowsers.test(name),
    };
  }
  return undefined;
}

export interface TaggedText {
  text: string;
  /** Every form of the source's message. */
  originals: string[];
  /** The form that is nearest to this one. */
  counterpart: string | undefined;
  /** Whether a `$t()` may bring in the tags that it lacks. */
  hasReference: boolean;
}

function compare(source: string, text: TaggedText, calls: Call[]): TagProblem | undefined {
  const own = readTags(text.text);
  const originals = text.originals.map(readTags);
  const loose = own.loose.size > 0 && findLooseTag(own, originals, calls);
  if (loose) return loose;
  if (!text.counterpart) return undefined;

  const fix = `The ${source} text is "${text.counterpart}".`;
  const lacking = [...readTags(text.counterpart).paired].filter((name) => !own.paired.has(name));
  const added = [...own.paired]
    .filter((name) => !originals.some(({ paired, loose }) => paired.has(name) || loose.has(name)))
    .filter((name) => calls.length === 0 || !calls.every((call) => renders(call, name)));
  if (added.length > 0) {
    const tagCalls = calls.filter(readsTags);
    const mayRender = (name: string): boolean =>
      plainHtml.test(name) ||
      // `<Trans>` shows what is inside a number that it has no element for.
      (isNumbered(name) &&
        lacking.length === 0 &&
        tagCalls.every(({ kind }) => kind === 'trans')) ||
      (tagCalls.length > 0 && tagCalls.every((call) => isOpenToTags(call) || renders(call, name)));
    return {
      message: `The translation has ${shown(added)}, which the ${source} text lacks.`,
      fix,
      isWarning: added.every(mayRender),
    };
  }
  if (lacking.length === 0 || text.hasReference) return undefined;
  const mangled = lacking.some((name) =>
    RegExp(`[<＜][\\s/]*${name}\\b|/\\s*${name}\\s*>`).test(text.text),
  );
  return mangled
    ? { message: `${shown(lacking)} is not written as a tag, so users see it as text.`, fix }
    : { message: `The translation leaves out ${shown(lacking)}.`, fix, isWarning: true };
}

/** What is wrong with the tags of a text whose library forgives those that are not well-formed. */
export function findTagProblem(
  source: string,
  text: TaggedText,
  calls: Call[],
): TagProblem | undefined {
  const problem = compare(source, text, calls);
  // What plain `t()` returns is shown as it is, or goes to a parser that may well forgive it.
  const isPlain = calls.length > 0 && !calls.some(readsTags);
  return problem && isPlain ? { ...problem, isWarning: true } : problem;
}
