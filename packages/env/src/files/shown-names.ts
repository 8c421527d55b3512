// A key pasted on a line of its own, or the tail of one, reads as `NAME=value`, and no test of its
// letters can tell. So messages show a name only where the schema or the file's shape vouches for it.

/** A statement of a file. */
export interface Statement {
  /** `undefined` for a line that is no assignment. */
  name: string | undefined;
  /** The value as it is written, with its quotes. */
  written: string;
  /** Whether it is written with `=`, and not with the `:` of a header or of prose. */
  hasEquals: boolean;
  /** Whether a blank line stands between it and the statement before. */
  startsParagraph: boolean;
}

export const isUsualName = (name: string): boolean =>
  /^([A-Z_][A-Z\d_]*|[a-z]+(_[a-z\d]+)+)$/.test(name);

/** Nothing, or what the padding of base64 and base32 leaves, perhaps before a closing quote. */
const padding = /^(=|["'`]?$)/;

/** A value that is blank, or that plainly has more on the next line. */
const goesOn = /^([|>]-?)?$|\\$|^-----BEGIN/;

const onlyReference = /^\$\{[^{}]+\}$/;
const minKeyLength = 8;

function hasOpenQuote(written: string): boolean {
  const mark = /^["'`]/.exec(written)?.[0];
  return mark !== undefined && !written.includes(mark, 1);
}

/** Whether a statement is an assignment by its own form, if it continues no value above it. */
function isPlain({ name = '', written, hasEquals, startsParagraph }: Statement): boolean {
  const isTooShortForKey = startsParagraph && name.length < minKeyLength;
  return hasEquals && isUsualName(name) && (!padding.test(written) || isTooShortForKey);
}

/** Gives a function that takes each statement in turn, and tells whether its name may be shown. */
export function createNameJudge(
  isKnown: (name: string) => boolean,
): (statement: Statement) => boolean {
  /** How far the lines that follow may belong to a value above them. */
  let reach: 'none' | 'next' | 'paragraph' | 'known name' = 'none';
  return (statement) => {
    const { name, written, startsParagraph } = statement;
    const isVouchedFor = name !== undefined && isKnown(name);
    if (isVouchedFor || (reach === 'paragraph' && startsParagraph)) reach = 'none';
    const isShown =
      isVouchedFor || (isPlain(statement) && (reach === 'none' || onlyReference.test(written)));
    if (reach === 'known name' || hasOpenQuote(written)) reach = 'known name';
    else if (name !== undefined && goesOn.test(written)) reach = 'next';
    else reach = isShown ? 'none' : 'paragraph';
    return isShown;
  };
}
