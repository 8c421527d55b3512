import type { Call } from '../catalog/calls.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import type { MessageNode, Tag } from '../message/tree.js';
import type { CatalogContext } from './context.js';
import { defineRule } from './define-rule.js';
import { isOpenToTags, renders, voidTag } from './tags.js';
import { callsOfText } from './text-calls.js';

/** `<a href="…">`, `<br/>` and `<hr>`. A lone `<unknown>` or `<your name>` is meant as text. */
const markup = /<[a-z][\w-]*(?:\s[^<>=]*=[^<>]*|\s*\/)>|<(?:br|hr|wbr)\s*>/gi;

/** The message without the tags that were read as such. */
function remainingText(nodes: MessageNode[]): string {
  const pieces = nodes.map((node) => {
    if (typeof node === 'string') return node;
    if (node.type === 'tag') return remainingText(node.children);
    if (node.type === 'choice') return remainingText([...node.branches.values()].flat());
    return node.type === 'number' ? '#' : node.text;
  });
  return pieces.join('');
}

function findUnread(model: CatalogModel, text: string, locale: string): string | undefined {
  const { nodes, fault } = model.syntax.parse(text, locale);
  if (fault) return undefined;
  // In ICU, an apostrophe before a tag says that it is meant as text.
  const isQuoted = (written: string): boolean =>
    model.syntax.name === 'icu' && text.includes(`'<`) && !text.includes(` ${written}`);
  return remainingText(nodes)
    .match(markup)
    ?.find((written) => !isQuoted(written));
}

/** The tags such as `<br>`, which a call need not be asked for: by the types, or by `tag-mismatch`. */
function voidTagsIn(nodes: MessageNode[]): Tag[] {
  return nodes.flatMap((node) => {
    if (typeof node === 'string') return [];
    if (node.type === 'choice') return voidTagsIn([...node.branches.values()].flat());
    if (node.type !== 'tag') return [];
    return !node.close && voidTag.test(node.name) ? node : voidTagsIn(node.children);
  });
}

function findUnrendered(
  model: CatalogModel,
  text: string,
  locale: string,
  calls: Call[],
): Tag | undefined {
  const known = calls.filter(
    (call) => call.kind === 'rich' && call.isKeyrail && !isOpenToTags(call),
  );
  return voidTagsIn(model.syntax.parse(text, locale).nodes).find(({ name }) =>
    known.some((call) => !renders(call, name) && !renders(call, `<${name}>`)),
  );
}

interface Candidate {
  file: LocaleFile;
  path: string;
  text: string;
  sourceText: string | undefined;
  calls: Call[];
}

function candidates(context: CatalogContext): Candidate[] {
  const hasTags = ({ text }: { text: string }): boolean => text.includes('<');
  return [
    ...context.icuTexts.filter(hasTags).map((each) => ({
      ...each,
      sourceText: each.original?.text,
    })),
    ...context.texts.filter(hasTags).map((each) => ({
      ...each,
      sourceText: each.counterpart?.text,
      calls: callsOfText(context, each),
    })),
  ];
}

function fixFor(written: string, isIcu: boolean): string {
  const [name] = /[\w-]+/.exec(written) ?? [];
  if (written.includes('=')) return `Write <${name}>, and give the attributes in its renderer.`;
  return isIcu ? `Write <${name}></${name}>.` : `Write <${name}/>.`;
}

export const tagAsText = defineRule({
  code: 'tag-as-text',
  severity: 'warning',
  summary: 'A text has markup that t.rich shows as text',
  *check(context) {
    const { model } = context;
    for (const { file, path, text, sourceText, calls } of candidates(context)) {
      if (!calls.some(({ kind }) => kind === 'rich')) continue;
      // What the source has too is reported once, in the source.
      const tag = findUnrendered(model, text, file.locale, calls);
      if (tag && !(sourceText && findUnrendered(model, sourceText, model.source, calls)))
        yield {
          file,
          path,
          message: `A call of t.rich has no renderer for ${tag.open}, so users see it as text.`,
          fix: `Pass "${tag.name}" to the call, or add it to the tags of createI18n.`,
        };
      const written = findUnread(model, text, file.locale);
      if (!written || (sourceText && findUnread(model, sourceText, model.source))) continue;
      yield {
        file,
        path,
        message: `t.rich does not read ${written} as a tag, so users see it as text.`,
        fix: fixFor(written, model.syntax.name === 'icu'),
      };
    }
  },
});
