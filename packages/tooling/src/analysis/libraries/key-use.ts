import type { UnsupportedLibrary } from '../../workspace/unsupported-libraries.js';
import type { Child } from '../syntax/facts.js';
import type { Literal, Term } from '../syntax/term.js';
import { itemsOf, type Spelling, spellingsOf } from '../values/spellings.js';
import type { Evaluate, Origin, Translator } from '../values/value.js';

/** Where a call is. */
export interface Site {
  file: string;
  /** Where its callee is written. */
  head: number;
  /** The range of its arguments. */
  start: number;
  end: number;
}

/**
 * How a use was found.
 * - `call`: a call or an element.
 * - `type`: a value whose type says that it is a key.
 * - `argument`: an argument or a prop that its function hands straight to a translator.
 * - `template`: a call in a file that is searched and not parsed.
 * - `guess`: a call of a function that is only named like a translator.
 * - `comment`: a hint such as `// t('status.paid')`.
 * - `handover`: a translator or a locale file that goes to code that cannot be followed.
 */
export type UseForm = 'call' | 'type' | 'argument' | 'template' | 'guess' | 'comment' | 'handover';

/** A place where the code names a key or a group of keys, before any catalog is consulted. */
export interface KeyUse extends Site, Pick<Translator, 'library' | 'takes' | 'traced' | 'origin'> {
  form: UseForm;
  keys: Spelling[];
  /** Whether the keys are an array, of which the first that exists is shown. */
  isFallbackList: boolean;
  /** i18next's namespaces, in order. Each may have several spellings. */
  namespaces: Spelling[][];
  triesAll: boolean;
  prefixes: Spelling[][];
  joins: Spelling[];
  /** The names of its parameters and options. */
  passed: Set<string>;
  /** The tags that it supplies. */
  tags: Set<string>;
  /** Whether it may pass more than that. */
  isOpen: boolean;
  /** Whether its options are made elsewhere, where code that is not followed may add to them. */
  hasSharedOptions?: boolean;
  renders: 'text' | 'trans' | 'rich';
  hasDefault: boolean;
  /** What it is given beside its key. Its library's `draft` reads that. */
  given?: {
    options: Term | undefined;
    text?: Term | undefined;
    children?: Child[] | undefined;
    isList?: boolean | undefined;
  };
  /** Why its keys cannot be told, where that is not simply a computed key. */
  reason?: string;
  /** For an `argument`: whether the function does anything else with it. */
  hasOtherUses?: boolean;
  /** For an `argument`: whether it is a component's prop, which need not always be shown. */
  isProp?: boolean;
  /** The keys of a `keyrail-keys` comment, which stand for those that are computed. */
  declared?: Spelling[] | undefined;
  /** For a `handover`: the library whose calls are not understood. */
  unsupported?: UnsupportedLibrary;
}

export interface EnvUse extends Site {
  reader: string;
  names: Spelling[];
  origin: Origin | undefined;
}

/** A call that changes how i18next finds keys: `init`, `addResources`, `setDefaultNamespace`. */
export interface SetupCall {
  file: string;
  name: string;
  options: Term | undefined;
}

/** A call of Keyrail's `createI18n`. */
export interface OptionsCall {
  file: string;
  /** Where its catalog comes from. Its translators have the same origin. */
  origin: Origin | undefined;
  options: Term | undefined;
}

/** What the source code asks of catalogs and schemas. */
export interface Uses {
  keys: KeyUse[];
  env: EnvUse[];
  setups: SetupCall[];
  i18nOptions: OptionsCall[];
}

/** Whether a literal is written in the call itself, and so serves nothing else. */
export const isInline = (site: Omit<Site, 'head'>, literal: Literal): boolean =>
  literal.file === site.file && literal.start >= site.start && literal.end <= site.end;

/** Whether a prefix or a namespace is one of several, as in `useTranslation(isAdmin ? 'a' : 'b')`. */
export const isBranching = ({ prefixes, namespaces }: KeyUse): boolean =>
  [...prefixes, ...namespaces].some((options) => options.length > 1);

/** The use of `key` with a translator, before a library adds what the call's options say. */
export function plainUse(evaluate: Evaluate, site: Site, t: Translator, key: Term): KeyUse {
  const spell = (term: Term): Spelling[] => spellingsOf(evaluate, term);
  return {
    file: site.file,
    head: site.head,
    start: site.start,
    end: site.end,
    form: 'call',
    library: t.library,
    takes: t.takes,
    traced: t.traced,
    origin: t.origin,
    keys: itemsOf(evaluate, key).flatMap(spell),
    isFallbackList: evaluate(key).kind === 'array',
    namespaces: itemsOf(evaluate, t.namespaces)
      .map(spell)
      .filter((each) => each.length > 0),
    triesAll: t.triesAll ?? false,
    prefixes: t.prefixes.map(spell).filter((each) => each.some(({ text }) => text)),
    joins: itemsOf(evaluate, t.joins).flatMap(spell),
    passed: new Set(t.returnsObjects ? ['returnObjects'] : []),
    tags: new Set(),
    isOpen: false,
    renders: t.isRich ? 'rich' : 'text',
    hasDefault: false,
  };
}

/** A translator's own scope and joins, which name groups. */
export function groupUses(evaluate: Evaluate, site: Site, t: Translator): KeyUse[] {
  const base: Translator = { ...t, takes: 'group', prefixes: [], joins: undefined };
  const names = [...t.prefixes.slice(0, 1), ...itemsOf(evaluate, t.joins)];
  return names.map((name) => plainUse(evaluate, site, base, name));
}
