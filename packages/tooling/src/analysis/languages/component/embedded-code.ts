import type { Expression, Node, ParamPattern, Program, Statement } from 'oxc-parser';
import { maxComponentNodes, maxDepth, tooDeep, tooLarge } from '../limits.js';
import {
  type ParsedSource,
  type QuotedRange,
  type Range,
  type SourceComment,
  SourceError,
  type UnparsedPart,
} from '../parsed-source.js';
import type { Dialect } from '../script/oxc.js';
import { parseScript, readingsOf } from '../script/parse-script.js';
import { forEachNode } from '../tree.js';
import { type Decoded, verbatim } from './entities.js';
import { unknownValue } from './nodes.js';
import type { Element } from './tags.js';

/** What must stand around a piece of code to make it a program. */
interface Wrapper {
  before: string;
  after: string;
}

const bare: Wrapper = { before: '', after: '' };
const byStart = (first: Range, second: Range): number => first.start - second.start;

/**
 * Parses the code in a component's file, and collects what lies beside the tree. Each piece is
 * parsed alone, so that a bad one costs only itself, and is then moved to its place in the file.
 */
export class EmbeddedCode {
  readonly text: string;
  readonly comments: SourceComment[] = [];
  readonly unparsed: UnparsedPart[] = [];
  readonly quotedRanges: QuotedRange[] = [];
  /** How the template's code is written into the markup. */
  readonly #decode: (written: string) => Decoded;
  #templateReadings: Dialect[] = ['jsx', 'ts'];
  #size = 0;

  constructor(text: string, decode: (written: string) => Decoded = verbatim) {
    this.text = text;
    this.#decode = decode;
  }

  slice({ start, end }: Range): string {
    return this.text.slice(start, end);
  }

  skip({ start, end }: Range, message: string): void {
    this.unparsed.push({ start, end, message });
  }

  /** Counts a node of code or markup towards the file's size limit. */
  count(): void {
    if (++this.#size > maxComponentNodes) throw tooLarge(maxComponentNodes, 'nodes');
  }

  /** The text of an element's attribute, if it has one. */
  attributeOf({ attributes }: Element, name: string): string | undefined {
    const found = attributes.find((each) => each.name === name);
    return found && (found.value ? this.slice(found.value) : '');
  }

  /** Throws if the script does not parse: no name in the template could be trusted without it. */
  script(element: Element): Statement[] {
    const lang = this.attributeOf(element, 'lang')?.replace('typescript', 'ts') || 'js';
    if (this.attributeOf(element, 'src') !== undefined)
      this.skip(element, 'A <script src> is not read with its template');
    if (!/^[jt]sx?$/.test(lang)) {
      this.skip(element, `A script in "${lang}" is not parsed`);
      return [];
    }
    if (lang.startsWith('ts')) this.#templateReadings = ['ts'];
    const decoded = verbatim(this.slice(element.content));
    return this.#parse(element.content, decoded, bare, readingsOf(lang));
  }

  statements(range: Range, wrapper: Wrapper = bare): Statement[] {
    try {
      return this.#parse(range, this.#decode(this.slice(range)), wrapper, this.#templateReadings);
    } catch (error) {
      if (!(error instanceof SourceError) || this.#size > maxComponentNodes) throw error;
      this.skip(range, error.message);
      return [];
    }
  }

  expression(range: Range): Expression {
    if (!this.slice(range).trim()) return unknownValue(range);
    // The line break ends a comment.
    const [only, extra] = this.statements(range, { before: '(', after: '\n)' });
    if (only?.type === 'ExpressionStatement' && !extra) return only.expression;
    if (only) this.skip(range, 'Expected one expression');
    return unknownValue(range);
  }

  /** The names that a loop or a slot binds. */
  parameters(range: Range): ParamPattern[] {
    const [only, extra] = this.statements(range, { before: 'function _(', after: '\n){}' });
    if (only?.type === 'FunctionDeclaration' && !extra) return only.params;
    if (only) this.skip(range, 'Expected a list of names');
    return [];
  }

  finish(program: Program): ParsedSource {
    forEachNode(program, (node, depth) => {
      if (depth > maxDepth) throw tooDeep(node.start);
    });
    return {
      program,
      comments: this.comments.sort(byStart),
      unparsed: this.unparsed.sort(byStart),
      quotedRanges: this.quotedRanges.sort(byStart),
    };
  }

  #parse(
    range: Range,
    decoded: Decoded,
    { before, after }: Wrapper,
    readings: Dialect[],
  ): Statement[] {
    const { code, writtenOffset } = decoded;
    const inFile = (offset: number): number =>
      range.start + writtenOffset(Math.min(Math.max(0, offset - before.length), code.length));
    const moved = ({ start, end }: Range): Range => ({ start: inFile(start), end: inFile(end) });
    let parsed: ParsedSource;
    try {
      parsed = parseScript(before + code + after, readings, 'module');
    } catch (error) {
      throw error instanceof SourceError
        ? new SourceError(error.message, inFile(error.offset))
        : error;
    }

    const hasEntities = code.length !== range.end - range.start;
    const move = (node: Node): void => {
      // A quote may be an entity. Its character next to the text stands for it.
      const inset = hasEntities && isQuoted(node) ? 1 : 0;
      if (hasEntities && node.type === 'TemplateLiteral' && node.quasis[0]) {
        const { value } = node.quasis[0];
        value.raw = this.slice(
          moved({ start: node.start + 1, end: node.start + 1 + value.raw.length }),
        );
      }
      node.start = inFile(node.start + inset) - inset;
      node.end = inFile(node.end - inset) + inset;
    };
    // A shorthand property may have one node for both its key and its value.
    const nodes = new Set<Node>();
    forEachNode(parsed.program, (node) => nodes.add(node));
    for (const node of nodes) {
      this.count();
      move(node);
    }
    for (const each of parsed.comments) this.comments.push({ value: each.value, ...moved(each) });
    for (const each of parsed.unparsed) this.skip(moved(each), each.message);
    return parsed.program.body;
  }
}

const isQuoted = (node: Node): boolean =>
  node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');
