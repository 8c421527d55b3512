import { defineRule, type TextProblem } from './define-rule.js';
import type { MarkedText } from './texts.js';
import { listed } from './words.js';

const voidTag = /^(br|hr|img|wbr|input)$/i;
/** HTML that a translator may add for emphasis or layout, and that needs nothing from the call. */
const plainHtml = /^(b|strong|i|em|u|p|code|span|small|sub|sup|ul|ol|li|div|pre|kbd|bdi)$/i;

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

const shown = (names: string[]): string => listed(names.map((name) => `<${name}>`));

function compare(source: string, text: MarkedText): Omit<TextProblem, 'file' | 'path'> | undefined {
  const own = readTags(text.text);
  const forms = Array.from(text.original?.forms.values() ?? [], (form) => readTags(form.text));
  const inSource = (name: string, kind: keyof Tags): boolean =>
    forms.some((tags) => tags[kind].has(name));

  for (const [name, written] of own.loose) {
    // A lone `<unknown>` is text. It is markup if it closes, is numbered, or is paired elsewhere.
    const isMarkup = written[1] === '/' || /^\d+$/.test(name) || inSource(name, 'paired');
    if (!isMarkup || inSource(name, 'loose')) continue;
    return {
      message: `${written} has no matching ${written[1] === '/' ? 'opening' : 'closing'} tag.`,
      fix: `Write <${name}>…</${name}>.`,
      // Browsers mend these by themselves.
      isWarning: /^(p|li|ul|ol|div)$/i.test(name),
    };
  }
  if (!text.counterpart) return undefined;
  const fix = `The ${source} text is "${text.counterpart.text}".`;
  const added = [...own.paired].filter(
    (name) => !inSource(name, 'paired') && !inSource(name, 'loose'),
  );
  if (added.length > 0) {
    return {
      message: `The translation has ${shown(added)}, which the ${source} text lacks.`,
      fix,
      isWarning: added.every((name) => plainHtml.test(name)),
    };
  }
  const lacking = [...readTags(text.counterpart.text).paired].filter(
    (name) => !own.paired.has(name),
  );
  if (lacking.length === 0 || text.parts.some((part) => typeof part !== 'string' && part.target))
    return undefined;
  const mangled = lacking.some((name) =>
    RegExp(`[<＜][\\s/]*${name}\\b|/\\s*${name}\\s*>`).test(text.text),
  );
  return mangled
    ? { message: `${shown(lacking)} is not written as a tag, so users see it as text.`, fix }
    : { message: `The translation leaves out ${shown(lacking)}.`, fix, isWarning: true };
}

export const tagMismatch = defineRule({
  code: 'tag-mismatch',
  severity: 'error',
  summary: 'Tags do not balance, or differ from the source',
  *check({ model, texts }) {
    for (const text of texts) {
      if (!text.text.includes('<') && !text.counterpart?.text.includes('<')) continue;
      const problem = compare(model.source, text);
      if (problem) yield { file: text.file, path: text.path, ...problem };
    }
  },
});
