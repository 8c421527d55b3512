import { hole, type Term, unknown } from '../../syntax/term.js';
import { alternatives, readOptions, unknownTranslator } from '../../values/value.js';
import { groupUses, type KeyUse, plainUse, type Site } from '../key-use.js';
import type { Collector, Library } from '../library.js';
import { isCertain } from '../reading.js';
import { draft, newKeys } from './draft.js';
import { readings, respell, withFallbacks } from './keys.js';
import { api, call, envReaders, keyrailTranslator, member, takesScope } from './values.js';

/** What a function such as `translateGroup(t, key, params)` changes about that call of `t`. */
const callsThrough: Record<string, (use: KeyUse) => Partial<KeyUse>> = {
  translateGroup: ({ passed }) => ({ passed: new Set([...passed, 'returnObjects']) }),
  // It is meant for any key of a scope, as if `keyrail-keys *` stood above it.
  tryTranslate: ({ prefixes }) => ({
    takes: 'question',
    declared: prefixes.length > 0 ? [{ text: hole, sure: true }] : undefined,
  }),
};

function collectThrough(
  { evaluate, addCall }: Collector,
  site: Site,
  [given = unknown, ...rest]: Term[],
  changesOf: (use: KeyUse) => Partial<KeyUse>,
): void {
  for (const value of alternatives(evaluate(given))) {
    const t = value.kind === 'translator' ? value : unknownTranslator;
    addCall(site, rest, (at, own) => {
      const use = keyrail.useOf(evaluate, at, t, own);
      // What else a wrapper does with its key is only counted where that is the first argument.
      const hasOtherUses = use.keys.some(({ parameter }) => parameter);
      return { ...use, hasOtherUses, ...changesOf(use) };
    });
  }
}

export const keyrail: Library = {
  hasScopes: true,
  isGenerated: true,
  methods: [
    'rich',
    'html',
    'list',
    'has',
    'scope',
    'load',
    'useT',
    'getT',
    'translator',
    ...envReaders,
  ],
  provides: (specifier) => /^@?keyrail(\/|$)/.test(specifier),
  exported: (_, name) => api(name),
  guess: (name) =>
    takesScope.test(name) && !/^(load|translator)$/.test(name) ? api(name, false) : undefined,
  member,
  call,

  useOf(evaluate, site, t, [key = unknown, values]) {
    const { properties, isOpen } = readOptions(evaluate, values);
    const passed = new Set(properties.keys());
    const use = plainUse(evaluate, site, t, key);
    const given = { options: values, isList: t.isList };
    return { ...use, passed, isOpen, given, ...(t.isRich && { tags: passed }) };
  },

  collect(collector, site, callee, { callee: term, args }) {
    const { evaluate, addKeys, addEnv, addI18nOptions } = collector;
    const [first, second, third] = args;
    if (!first) return;
    const changesOf = Object.hasOwn(callsThrough, callee.name) && callsThrough[callee.name];
    if (envReaders.includes(callee.name)) {
      addEnv(site, callee, first);
    } else if (callee.name === 'createSnapshot' || callee.name === 'getSnapshot') {
      const scopes = callee.name === 'getSnapshot' ? first : third;
      const t = keyrailTranslator({ ...callee, traced: false }, undefined, scopes);
      addKeys(...groupUses(evaluate, site, t));
    } else if (callee.name === 'createI18n') {
      const made = call(evaluate, callee, { kind: 'call', file: site.file, callee: term, args });
      if (made.kind === 'api')
        addI18nOptions({ file: site.file, origin: made.origin, options: second });
    } else if (changesOf) {
      collectThrough(collector, site, args, changesOf);
    } else if (takesScope.test(callee.name)) {
      const made = call(evaluate, callee, { kind: 'call', file: site.file, callee: term, args });
      const t = made.kind === 'key' ? made.of : made;
      if (t.kind === 'translator') addKeys(...groupUses(evaluate, site, t));
    }
  },

  readings: ({ model }, use, key) =>
    readings(use, key).flatMap((each) => withFallbacks(model, use, each)),
  isPinned: (_, use) => use.traced && use.prefixes.flat().every(isCertain),
  draft,
  newKeys,

  separator: () => '.',
  respell,
};
