interface Span {
  start: number;
  end: number;
}

/** `$NAME`, `${NAME}`, or `${NAME:-argument}` with any of Docker Compose's operators. */
export interface Reference extends Span {
  kind: 'reference';
  name: string;
  /** One of `:-`, `-`, `:+`, `+`, `:?` and `?`, or empty. */
  operator: string;
  argument: string;
  /** Written without braces. */
  isBare: boolean;
}

/** `\$`, a `${…}` that is no reference, or a `${` with no end, which may be part of a password. */
interface Other extends Span {
  kind: 'escape' | 'invalid' | 'unclosed';
}

/** For the offset of each `{`, the offset of the `}` that closes it. */
function matchBraces(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index);
    else pairs.set(open.pop() ?? -1, index);
  }
  return pairs;
}

/** What each dollar sign of a value starts, in order. Those inside an argument are left in it. */
export function* findReferences(text: string): Generator<Reference | Other> {
  const token = /\\\$|\$([a-z_]\w*)|\$\{(?:([a-z_][\w.]*)(?:(:?[-+?])|(?=\})))?/gi;
  let braces: Map<number, number> | undefined;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [written, bare, name, operator = ''] = match;
    const span = { start: match.index, end: token.lastIndex };
    if (written === '\\$') {
      yield { ...span, kind: 'escape' };
    } else if (bare) {
      yield { ...span, kind: 'reference', name: bare, operator, argument: '', isBare: true };
    } else {
      braces ??= matchBraces(text);
      const close = braces.get(span.start + 1);
      if (close === undefined || name === undefined) {
        // `${NAME:-` is plainly meant as a reference, closed or not.
        const mayBeText = close === undefined && !operator.startsWith(':');
        yield { ...span, kind: mayBeText ? 'unclosed' : 'invalid' };
        continue;
      }
      const argument = text.slice(span.end, close);
      token.lastIndex = close + 1;
      yield { ...span, end: close + 1, kind: 'reference', name, operator, argument, isBare: false };
    }
  }
}
