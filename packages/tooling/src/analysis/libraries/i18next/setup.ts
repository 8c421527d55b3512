import type { SyntaxOptions } from '@keyrail/i18n';
import type { Term } from '../../syntax/term.js';
import { itemsOf } from '../../values/spellings.js';
import { type Evaluate, readOptions } from '../../values/value.js';
import type { SetupCall } from '../key-use.js';

/** An option as the app sets it: absent where no call does, `unknown` where it cannot be told. */
export type Setting = boolean | 'unknown' | undefined;

/** What the app's own `i18next.init({ … })` says. */
export interface Setup {
  syntax: SyntaxOptions;
  fallbackLng: string | undefined;
  /** `defaultNS`, in the order of an array. Where calls disagree, a place has several names. */
  defaultNamespaces: string[][];
  /** Whether the default namespace is set at run time, or to something that cannot be seen. */
  changesDefault: boolean;
  fallbackNamespaces: string[];
  /** Whether the code gives i18next its texts, and so may name namespaces unlike their files. */
  namesResources: boolean;
  /** Whether it adds texts at run time. */
  addsResources: boolean;
  /** The names of `interpolation.defaultVariables`, which every call fills. */
  defaultVariables: string[];
  /** Whether something else may fill a placeholder: a handler, a plugin, or options that cannot be seen. */
  mayFillValues: boolean;
  /** One entry for each `init`. */
  fallbacks: { returnEmptyString: Setting; returnNull: Setting }[];
  compatibilityJSON: string | undefined;
  returnsObjects: boolean;
  triesAllNamespaces: boolean;
  /** The HTML elements that `<Trans>` writes by name, and not by number. */
  keptTags: string[];
  /** Whether a function of the app's makes the key of a `<Trans>` that has none. */
  hashesTransKeys: boolean;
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

/** next-i18next calls `init` itself, with what this file exports. */
export const isNextConfig = (file: string): boolean =>
  /(^|\/)next-i18next\.config\.[cm]?[jt]s$/.test(file);

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';

/** Reads the options of some calls. */
function createReader(evaluate: Evaluate, options: Term[]) {
  const termsAt = (path: string): Term[] =>
    path
      .split('.')
      .reduce(
        (terms, name) =>
          terms.flatMap((term) => readOptions(evaluate, term).properties.get(name) ?? []),
        options,
      );
  const plain = (term: Term | undefined): unknown => {
    const given = term && evaluate(term);
    // A property of a plain object is not sure to stay as it is, but settings do.
    const value = given?.kind === 'either' && given.options.length === 1 ? given.options[0] : given;
    return value?.kind === 'string' || value?.kind === 'constant' ? value.value : undefined;
  };
  /** Where the calls give different values, it is left unknown. */
  const agreed = (path: string): unknown => {
    const values = new Set(termsAt(path).map((term) => plain(itemsOf(evaluate, term)[0])));
    return values.size === 1 ? [...values][0] : undefined;
  };
  const strings = (path: string): string[] =>
    termsAt(path)
      .flatMap((term) => itemsOf(evaluate, term).map(plain))
      .filter(isText);
  return { has: (path: string): boolean => termsAt(path).length > 0, termsAt, agreed, strings };
}

/** The default namespaces of one call. None if they cannot be told. */
function defaultsOf(evaluate: Evaluate, { file, options }: SetupCall): string[] {
  const { has, strings } = createReader(evaluate, options ? [options] : []);
  if (has('defaultNS')) return strings('defaultNS');
  if (isNextConfig(file)) return ['common'];
  if (readOptions(evaluate, options).isOpen) return [];
  // Without a default namespace, i18next takes the first of `ns`, unless `translation` is among them.
  const [first] = strings('ns');
  return first && !strings('ns').includes('translation') ? [first] : ['translation'];
}

function fallbackOf(evaluate: Evaluate, { options }: SetupCall): Setup['fallbacks'][number] {
  const { has, agreed } = createReader(evaluate, options ? [options] : []);
  const setting = (name: string): Setting => {
    const value = agreed(name);
    if (typeof value === 'boolean') return value;
    return has(name) || readOptions(evaluate, options).isOpen ? 'unknown' : undefined;
  };
  return { returnEmptyString: setting('returnEmptyString'), returnNull: setting('returnNull') };
}

export function readSetup(evaluate: Evaluate, calls: SetupCall[]): Setup {
  // `createInstance(options).init()` is one setup, and so is `createInstance().init(options)`.
  const inits = calls.filter(
    ({ name, options }) =>
      /^(init|createInstance)$/.test(name) && options && evaluate(options).kind !== 'function',
  );
  const { has, termsAt, agreed, strings } = createReader(
    evaluate,
    inits.flatMap(({ options }) => options ?? []),
  );
  const pick = (names: string[], prefix: string, accept: (value: unknown) => boolean): object =>
    Object.fromEntries(
      names.map((name) => [name, agreed(prefix + name)]).filter(([, value]) => accept(value)),
    );
  const syntax: SyntaxOptions = {
    ...pick(['keySeparator', 'nsSeparator'], '', (value) => isText(value) || value === false),
    ...pick(['contextSeparator', 'pluralSeparator'], '', isText),
  };
  const interpolation = pick(delimiters, 'interpolation.', isText);
  if (Object.keys(interpolation).length > 0) syntax.interpolation = interpolation;

  const defaults = inits.map((call) => defaultsOf(evaluate, call));
  const places = Math.max(0, ...defaults.map((each) => each.length));
  const defaultNamespaces = Array.from({ length: places }, (_, index) => [
    ...new Set(defaults.flatMap((each) => each[index] ?? [])),
  ]);
  const [only, other] = defaultNamespaces[0] ?? [];
  if (only && !other && (only !== 'translation' || has('defaultNS'))) syntax.defaultNS = only;

  const addsResources = calls.some(({ name }) => name.startsWith('addResource'));
  const [fallbackLng, compatibilityJSON] = [
    agreed('fallbackLng') ?? agreed('i18n.defaultLocale'),
    agreed('compatibilityJSON'),
  ];
  const keptTags = has('react.transKeepBasicHtmlNodesFor')
    ? strings('react.transKeepBasicHtmlNodesFor')
    : ['br', 'strong', 'i', 'p'];
  return {
    syntax,
    fallbackLng: isText(fallbackLng) ? fallbackLng : undefined,
    defaultNamespaces,
    changesDefault:
      defaults.some((each) => each.length === 0) ||
      calls.some(({ name }) => name === 'setDefaultNamespace'),
    fallbackNamespaces: strings('fallbackNS'),
    namesResources: has('resources') || addsResources,
    addsResources,
    defaultVariables: termsAt('interpolation.defaultVariables').flatMap((term) => [
      ...readOptions(evaluate, term).properties.keys(),
    ]),
    mayFillValues:
      ['missingInterpolationHandler', 'postProcess', 'react.transDefaultProps'].some(has) ||
      [
        ...inits.map(({ options }) => options),
        ...termsAt('interpolation'),
        ...termsAt('interpolation.defaultVariables'),
      ].some((term) => readOptions(evaluate, term).isOpen),
    fallbacks: inits.map((call) => fallbackOf(evaluate, call)),
    compatibilityJSON: isText(compatibilityJSON) ? compatibilityJSON : undefined,
    returnsObjects:
      has('joinArrays') || (has('returnObjects') && agreed('returnObjects') !== false),
    triesAllNamespaces: agreed('react.nsMode') === 'fallback',
    keptTags: agreed('react.transSupportBasicHtmlNodes') === false ? [] : keptTags,
    hashesTransKeys: has('react.hashTransKey'),
  };
}
