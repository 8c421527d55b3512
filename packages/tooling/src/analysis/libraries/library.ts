import type { CatalogModel } from '@keyrail/i18n/node';
import type { CallSite } from '../syntax/facts.js';
import type { CallTerm, Literal, Term } from '../syntax/term.js';
import type { Spelling } from '../values/spellings.js';
import type { Api, Evaluate, Translator, Value } from '../values/value.js';
import type { Draft, DraftContext, NewKey, PlaceContext } from './draft.js';
import type { Setup } from './i18next/setup.js';
import type { KeyUse, OptionsCall, Site } from './key-use.js';
import type { Reading } from './reading.js';
import type { Change, RenameTarget, Renaming } from './renaming.js';

/** A catalog, with the options under which the calling app reads it. */
export interface ReadingContext {
  model: CatalogModel;
  setup: Setup;
}

/** What a library tells the analysis about a call of one of its functions. */
export interface Collector {
  evaluate: Evaluate;
  addKeys(...uses: KeyUse[]): void;
  /** Adds the use that `make` gives for some arguments, and again for each caller that supplies them. */
  addCall(site: Site, args: Term[], make: (site: Site, args: Term[]) => KeyUse): void;
  addEnv(site: Site, reader: Api, name: Term): void;
  addSetup(site: Site, name: string, options: Term | undefined): void;
  addI18nOptions(call: OptionsCall): void;
}

/** All that the analysis knows of one library: which calls it has, what each means, how to respell one. */
export interface Library {
  /** Whether a translator's prefix is a group that has to exist, and a key never begins with `ns:`. */
  hasScopes?: boolean;
  /** Whether it reads just the catalog that `generate` wrote, to which no code adds texts. */
  isGenerated?: boolean;
  /** Whether the app's own code puts the locale files together, and may leave some out. */
  mergesFiles?: boolean;
  /** The names of its methods, without which a call such as `x.name()` is not kept. */
  methods: string[];
  /** Whether an import comes from it. */
  provides(specifier: string): boolean;
  exported(specifier: string, name: string): Value;
  /** What a name must be that cannot be traced, if the name says enough by itself. */
  guess(name: string): Value | undefined;
  member(value: Api | Translator, name: string): Value;
  call(evaluate: Evaluate, callee: Api | Translator, call: CallTerm): Value;

  /** The use that a call of one of its translators makes. */
  useOf(evaluate: Evaluate, site: Site, t: Translator, args: Term[]): KeyUse;
  /** Notes what a call of one of its other functions asks for. */
  collect(collector: Collector, site: Site, callee: Api, call: CallSite): void;

  /** The full keys that a use may mean, in the order in which the library tries them. */
  readings(context: ReadingContext, use: KeyUse, key: Spelling): Reading[];
  /** Whether all that decides the full key is known, so that no other reading is possible. */
  isPinned(context: ReadingContext, use: KeyUse, key: Spelling): boolean;

  /** What a use says about the text that it shows. */
  draft(context: DraftContext, use: KeyUse): Draft;
  /** Where a key that the catalog lacks belongs: nowhere if the call alone does not say, or else why it cannot be added. */
  newKeys(context: PlaceContext, use: KeyUse, key: Spelling): NewKey[] | string;

  /** What stands between the levels of a key in this literal. */
  separator(model: CatalogModel, literal: Literal | undefined): string;
  /** The changes that make a call follow a rename, or else why none can. */
  respell(renaming: Renaming, target: RenameTarget): Change[] | string;
}
