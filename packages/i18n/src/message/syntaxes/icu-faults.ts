import type { SyntaxFault } from '../tree.js';

type Wording = [problem: string, fix: string];

const quoteBraces = "To show a brace, put it in apostrophes: '{'.";
const quoteTags = "To show it as text, put the bracket in apostrophes: '<'.";
const likePlural = 'Write it like {count, plural, one {# item} other {# items}}.';
const likeSelect = 'Write it like {role, select, admin {…} other {…}}.';
const kinds = 'ICU has number, date, time, plural, selectordinal and select, in English.';
const badOffset: Wording = ['The offset is not a whole number', 'Write it like offset:1.'];
const badNumberSkeleton: Wording = ['The skeleton is not valid', 'Write it like ::currency/EUR.'];
const badDateSkeleton: Wording = ['The skeleton is not valid', 'Write it like ::yMMMd.'];
const repeated: Wording = ['This branch is written twice', 'Remove one of the two.'];

/** By the name that FormatJS's parser gives each error. */
const wordings = new Map<string, Wording>([
  ['EXPECT_ARGUMENT_CLOSING_BRACE', ['A "{" is not closed', `Add the "}". ${quoteBraces}`]],
  ['EMPTY_ARGUMENT', ['The argument has no name', `Write it like {name}. ${quoteBraces}`]],
  [
    'MALFORMED_ARGUMENT',
    [
      'An argument is one name in single braces, without spaces or punctuation',
      `Write it like {name}. ${quoteBraces}`,
    ],
  ],
  ['EXPECT_ARGUMENT_TYPE', ['A type is expected after the comma', kinds]],
  ['INVALID_ARGUMENT_TYPE', ['This is not a type of argument', kinds]],
  [
    'EXPECT_ARGUMENT_STYLE',
    ['A style is expected after the comma', 'Name one, or drop the comma.'],
  ],
  ['INVALID_NUMBER_SKELETON', badNumberSkeleton],
  ['EXPECT_NUMBER_SKELETON', badNumberSkeleton],
  ['INVALID_DATE_TIME_SKELETON', badDateSkeleton],
  ['EXPECT_DATE_TIME_SKELETON', badDateSkeleton],
  ['UNCLOSED_QUOTE_IN_ARGUMENT_STYLE', ['An apostrophe in the style is not closed', 'Close it.']],
  ['EXPECT_SELECT_ARGUMENT_OPTIONS', ['A comma and the branches are expected', likePlural]],
  ['EXPECT_PLURAL_ARGUMENT_OFFSET_VALUE', badOffset],
  ['INVALID_PLURAL_ARGUMENT_OFFSET_VALUE', badOffset],
  ['EXPECT_SELECT_ARGUMENT_SELECTOR', ["A branch's key is expected", likeSelect]],
  ['EXPECT_PLURAL_ARGUMENT_SELECTOR', ['A plural category is expected', likePlural]],
  ['EXPECT_SELECT_ARGUMENT_SELECTOR_FRAGMENT', ['A branch in braces is expected', likeSelect]],
  ['EXPECT_PLURAL_ARGUMENT_SELECTOR_FRAGMENT', ['A branch in braces is expected', likePlural]],
  ['INVALID_PLURAL_ARGUMENT_SELECTOR', ['A whole number is expected after "="', likePlural]],
  ['DUPLICATE_PLURAL_ARGUMENT_SELECTOR', repeated],
  ['DUPLICATE_SELECT_ARGUMENT_SELECTOR', repeated],
  [
    'MISSING_OTHER_CLAUSE',
    ['The "other" branch is missing', 'Add other {…}. The word stays in English.'],
  ],
  [
    'INVALID_TAG',
    ['A tag is a name in angle brackets, without attributes', `Write <a>…</a>. ${quoteTags}`],
  ],
  [
    'UNMATCHED_CLOSING_TAG',
    ['This closes a tag that is not open', `Write <a>…</a>, with a letter first. ${quoteTags}`],
  ],
  ['UNCLOSED_TAG', ['This tag is not closed', `Close it, as in <br></br>. ${quoteTags}`]],
]);

/** Says in words what the parser threw. It has no position for a skeleton that Intl cannot express. */
export function describeFault(error: unknown, text: string): Omit<SyntaxFault, 'isInTag'> {
  const { message, location }: { message?: string; location?: { start: { offset: number } } } =
    Object(error);
  const [problem, fix] = wordings.get(message ?? '') ?? [
    `The skeleton cannot be used: ${message}`,
    'Use only what Intl.NumberFormat and Intl.DateTimeFormat can express.',
  ];
  const offset = location?.start.offset ?? Math.max(0, text.indexOf('::'));
  // An elision such as `l'{name}` quotes the brace after it, and the fault shows further on.
  const hasElision = /\p{L}'[{}#]/u.test(text);
  const hint = hasElision ? " An apostrophe before a brace or # starts a quotation: write ''." : '';
  return { problem: `${problem}.`, fix: fix + hint, offset };
}
