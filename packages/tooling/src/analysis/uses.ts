import { envReaders, looseTranslator } from './libraries/libraries.js';
import type { CallSite, Literal, ModuleFacts, Term } from './syntax/term.js';
import { itemsOf, type Spelling, spellingsOf } from './values/spellings.js';
import {
  alternatives,
  type Evaluate,
  readOptions,
  type Translator,
  type Value,
} from './values/value.js';

interface Site {
  file: string;
  /** The range of the call's arguments. */
  start: number;
  end: number;
}

/** A place where the code names a key or a group of keys. */
export interface KeyUse extends Site, Pick<Translator, 'library' | 'takes' | 'traced'> {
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
  /** Whether it may pass more than that. */
  isOpen: boolean;
  hasDefault: boolean;
  /** Found without a syntax tree. It keeps keys, and is neither checked nor changed. */
  isMarkup?: boolean;
}

export interface EnvUse extends Site {
  reader: string;
  names: Spelling[];
}

export interface Uses {
  keys: KeyUse[];
  env: EnvUse[];
  /** The options of each `init` of i18next. */
  setups: { file: string; options: Term }[];
  /** Whether the code adds translations at run time. */
  addsResources: boolean;
}

/** Whether a literal is written in the call itself, and so serves nothing else. */
export const isInline = (site: Site, literal: Literal): boolean =>
  literal.file === site.file && literal.start >= site.start && literal.end <= site.end;

function keyUse(
  evaluate: Evaluate,
  site: Site,
  t: Translator,
  key: Term,
  options?: Term,
  hasDefault = false,
): KeyUse {
  const spell = (term: Term | undefined): Spelling[] => spellingsOf(evaluate, term);
  const { properties, isOpen } = readOptions(evaluate, options);
  // In Keyrail's calls these names are parameters like any other.
  const option = (name: string): Term | undefined =>
    t.library === 'keyrail' ? undefined : properties.get(name);
  const ns = spell(option('ns')).length > 0 ? option('ns') : undefined;
  const keyPrefix = option('keyPrefix');
  const nested = ['values', 'replace', 'tOptions'].map((name) =>
    readOptions(evaluate, option(name)),
  );
  const changesReading =
    (t.library !== 'keyrail' && isOpen) || option('nsSeparator') || option('keySeparator');
  return {
    file: site.file,
    start: site.start,
    end: site.end,
    library: t.library,
    takes: t.takes,
    traced: t.traced && !changesReading,
    keys: itemsOf(evaluate, key).flatMap(spell),
    isFallbackList: evaluate(key).kind === 'array',
    namespaces: itemsOf(evaluate, ns ?? t.namespaces)
      .map(spell)
      .filter((each) => each.length > 0),
    triesAll: Boolean(ns ?? t.triesAll),
    prefixes: (keyPrefix ? [keyPrefix] : t.prefixes)
      .map(spell)
      .filter((each) => each.some(({ text }) => text)),
    joins: itemsOf(evaluate, t.joins).flatMap(spell),
    passed: new Set(
      [properties, ...nested.map((each) => each.properties)].flatMap((each) => [...each.keys()]),
    ),
    isOpen: isOpen || nested.some((each) => each.isOpen),
    hasDefault: hasDefault || option('defaultValue') !== undefined,
  };
}

/** A translator's own scope and joins, which name groups. */
function groupUses(evaluate: Evaluate, site: Site, t: Translator): KeyUse[] {
  const base: Translator = { ...t, takes: 'group', prefixes: [], joins: undefined };
  const names = [...t.prefixes.slice(0, 1), ...itemsOf(evaluate, t.joins)];
  return names.map((name) => keyUse(evaluate, site, base, name));
}

function transUses(evaluate: Evaluate, site: Site, traced: boolean, props: Term): KeyUse[] {
  const { properties } = readOptions(evaluate, props);
  const [own, children, given] = ['i18nKey', 'children', 't'].map((name) => properties.get(name));
  const bound = given && evaluate(given);
  const fallback: Translator = given
    ? looseTranslator
    : { ...looseTranslator, library: 'i18next', traced };
  const key = own ?? children;

  if (!key) return [];
  const hasDefault = properties.has('defaults') || Boolean(own && children);
  return [
    keyUse(evaluate, site, bound?.kind === 'translator' ? bound : fallback, key, props, hasDefault),
  ];
}

/** Finds the strings in `value` that `type` declares to be keys. */
function* typedKeys(
  evaluate: Evaluate,
  type: Term,
  value: Term,
  depth = 0,
): Generator<[Translator, Term]> {
  if (depth > 8) return;
  for (const expected of alternatives(evaluate(type))) {
    if (expected.kind === 'key') yield [expected.of, value];
    if (expected.kind !== 'array' && expected.kind !== 'object') continue;
    const given = evaluate(value);
    if (expected.kind === 'array' && given.kind === 'array') {
      for (const [index, item] of given.items.entries()) {
        const inner = expected.items[expected.items.length > 1 ? index : 0];
        if (inner) yield* typedKeys(evaluate, inner, item, depth + 1);
      }
    } else if (expected.kind === 'object' && given.kind === 'object') {
      for (const [name, item] of given.properties) {
        const inner = expected.properties.get(name) ?? expected.rest;
        if (inner) yield* typedKeys(evaluate, inner, item, depth + 1);
      }
    }
  }
}

/** A function of the app's that is called `t`, or that only hands its key on to one. */
function isLoose(evaluate: Evaluate, callee: Value, { name }: CallSite): boolean {
  if (name !== 't' && name !== '$t') return false;
  if (callee.kind !== 'function') return callee.kind === 'unknown' || callee.kind === 'constant';
  return alternatives(evaluate(callee.returns)).some(
    (each) => each.kind === 'api' && each.name === 'translation',
  );
}

export function findUses(modules: ModuleFacts[], evaluate: Evaluate): Uses {
  const hasKeyTypes = modules.some(({ text }) => /\b(Message|Plain)Key\b/.test(text));
  const uses: Uses = { keys: [], env: [], setups: [], addsResources: false };

  function noteTyped(type: Term, value: Term): void {
    if (!hasKeyTypes) return;
    for (const [t, key] of typedKeys(evaluate, type, value)) {
      for (const spelling of spellingsOf(evaluate, key)) {
        const { head } = spelling;
        if (head)
          uses.keys.push({ ...keyUse(evaluate, head, t, head), keys: [spelling], isOpen: true });
      }
    }
  }

  function noteCall(file: string, call: CallSite, callee: Value): void {
    const site = { file, start: call.start, end: call.end };
    const [first, second, third] = call.args;
    if (!first) return;
    const t = isLoose(evaluate, callee, call) ? looseTranslator : callee;
    if (t.kind === 'translator') {
      const kind = second && evaluate(second).kind;
      const hasDefault =
        t.library !== 'keyrail' && (kind === 'string' || kind === 'concat' || third !== undefined);
      uses.keys.push(keyUse(evaluate, site, t, first, hasDefault ? third : second, hasDefault));
    } else if (t.kind === 'function') {
      t.parameters.forEach((type, index) => {
        const argument = call.args[index];
        if (argument) noteTyped(type, argument);
      });
    } else if (t.kind === 'api') {
      if (t.name === 'Trans') uses.keys.push(...transUses(evaluate, site, t.traced, first));
      else if (/^(init|createInstance)$/.test(t.name)) uses.setups.push({ file, options: first });
      else if (t.name === 'createSnapshot' || t.name === 'getSnapshot')
        uses.keys.push(
          ...groupUses(evaluate, site, {
            ...looseTranslator,
            library: 'keyrail',
            joins: t.name === 'getSnapshot' ? first : third,
          }),
        );
      else if (t.name.startsWith('addResource')) uses.addsResources = true;
      else if (envReaders.includes(t.name))
        uses.env.push({ ...site, reader: t.name, names: spellingsOf(evaluate, first) });
      else if (
        /^(load|useT|getT|Translator(For)?|MessageKey|PlainKey|useTranslation|getFixedT|TFunction)$/.test(
          t.name,
        )
      ) {
        const made = evaluate({ kind: 'call', callee: call.callee, args: call.args });
        const inner = made.kind === 'hook' ? made.t : made.kind === 'key' ? made.of : made;
        if (inner.kind === 'translator') uses.keys.push(...groupUses(evaluate, site, inner));
      }
    }
  }

  for (const { file, calls, typed, markupKeys } of modules) {
    for (const { start, key } of markupKeys) {
      const site = { file, start, end: start };
      const use = keyUse(evaluate, site, looseTranslator, { kind: 'constant', value: key });
      uses.keys.push({ ...use, isOpen: true, isMarkup: true });
    }
    for (const call of calls) {
      for (const callee of alternatives(evaluate(call.callee))) noteCall(file, call, callee);
    }
    for (const { type, value } of typed) noteTyped(type, value);
  }
  return uses;
}
