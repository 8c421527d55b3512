import type { SyntaxOptions } from '@keyrail/i18n';
import type { Term } from '../../syntax/term.js';
import { itemsOf } from '../../values/spellings.js';
import { type Evaluate, readOptions } from '../../values/value.js';

/** What the app's own `i18next.init({ … })` says. */
export interface Setup {
  syntax: SyntaxOptions;
  fallbackLng: string | undefined;
  /** `defaultNS`, of which i18next tries each if it is an array. */
  defaultNamespaces: string[];
  fallbackNamespaces: string[];
  /** The names of `interpolation.defaultVariables`, which every call fills. */
  defaultVariables: string[];
  returnEmptyString: boolean | undefined;
  /** True unless every call that sets it is known to turn it off. */
  returnNull: boolean | undefined;
  returnsObjects: boolean;
  triesAllNamespaces: boolean;
}

const delimiters = [
  'prefix',
  'suffix',
  'formatSeparator',
  'unescapePrefix',
  'unescapeSuffix',
  'nestingPrefix',
  'nestingSuffix',
  'nestingOptionsSeparator',
];

/** Where several calls give an option different values, it is left unknown. */
export function readSetup(evaluate: Evaluate, calls: Term[]): Setup {
  const termsAt = (path: string): Term[] =>
    path
      .split('.')
      .reduce(
        (terms, name) =>
          terms.flatMap((term) => readOptions(evaluate, term).properties.get(name) ?? []),
        calls,
      );
  const plain = (term: Term | undefined): unknown => {
    const value = term && evaluate(term);
    return value?.kind === 'string' || value?.kind === 'constant' ? value.value : undefined;
  };
  const agreed = (path: string): unknown => {
    const values = new Set(termsAt(path).map((term) => plain(itemsOf(evaluate, term)[0])));
    return values.size === 1 ? [...values][0] : undefined;
  };
  const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
  const strings = (path: string): string[] =>
    termsAt(path)
      .flatMap((term) => itemsOf(evaluate, term).map(plain))
      .filter(isText);
  const pick = (names: string[], prefix: string, accept: (value: unknown) => boolean): object =>
    Object.fromEntries(
      names.map((name) => [name, agreed(prefix + name)]).filter(([, value]) => accept(value)),
    );

  const syntax: SyntaxOptions = {
    ...pick(['keySeparator', 'nsSeparator'], '', (value) => isText(value) || value === false),
    ...pick(['contextSeparator', 'pluralSeparator', 'defaultNS'], '', isText),
  };
  const interpolation = pick(delimiters, 'interpolation.', isText);
  if (Object.keys(interpolation).length > 0) syntax.interpolation = interpolation;
  // Without a default namespace, i18next takes the first of `ns`, unless `translation` is among them.
  const first = agreed('ns');
  if (termsAt('defaultNS').length === 0 && isText(first) && !strings('ns').includes('translation'))
    syntax.defaultNS = first;

  const [fallbackLng, returnEmptyString] = [agreed('fallbackLng'), agreed('returnEmptyString')];
  return {
    syntax,
    fallbackLng: isText(fallbackLng) ? fallbackLng : undefined,
    defaultNamespaces: strings('defaultNS'),
    fallbackNamespaces: strings('fallbackNS'),
    defaultVariables: termsAt('interpolation.defaultVariables').flatMap((term) => [
      ...readOptions(evaluate, term).properties.keys(),
    ]),
    returnEmptyString: typeof returnEmptyString === 'boolean' ? returnEmptyString : undefined,
    returnNull: termsAt('returnNull').length > 0 ? agreed('returnNull') !== false : undefined,
    returnsObjects: agreed('returnObjects') === true || termsAt('joinArrays').length > 0,
    triesAllNamespaces: agreed('react.nsMode') === 'fallback',
  };
}
