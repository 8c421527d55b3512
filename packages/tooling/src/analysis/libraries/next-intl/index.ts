// next-intl, and use-intl on which it is built. Its "namespace" is a scope: any group of the messages.
import { keyOf, sourceFiles } from '@keyrail/i18n/node';
import { unknown } from '../../syntax/term.js';
import { readOptions, unknownTranslator } from '../../values/value.js';
import { groupUses, plainUse } from '../key-use.js';
import type { Library } from '../library.js';
import { combinations, isCertain } from '../reading.js';
import { draft, newKeys } from './draft.js';
import { api, call, givesTranslator, member } from './values.js';

export const nextIntl: Library = {
  hasScopes: true,
  mergesFiles: true,
  methods: ['raw', 'markup', 'useTranslations', 'getTranslations'],
  provides: (specifier) => /^(next|use)-intl(\/|$)/.test(specifier),
  exported: (_, name) => api(name),
  guess: (name) => (/^(use|get)Translations$/.test(name) ? api(name, false) : undefined),
  member,
  call,

  useOf(evaluate, site, t, [key = unknown, values]) {
    const { properties, isOpen } = readOptions(evaluate, values);
    const use = plainUse(evaluate, site, t, key);
    for (const name of properties.keys()) use.passed.add(name);
    return { ...use, isOpen, given: { options: values }, ...(t.isRich && { tags: use.passed }) };
  },

  collect({ evaluate, addKeys }, site, callee, { callee: term, args, form }) {
    if (callee.name === 'extracted') {
      const reason = "This message's key is made by next-intl's extractor";
      const use = plainUse(evaluate, site, unknownTranslator, unknown);
      addKeys({ ...use, form: 'handover', isOpen: true, reason });
    } else if (givesTranslator.test(callee.name) && form !== 'element') {
      const t = call(evaluate, callee, { kind: 'call', file: site.file, callee: term, args });
      if (t.kind === 'translator') addKeys(...groupUses(evaluate, site, t));
    }
  },

  readings({ model }, use, key) {
    // An app with several files for a locale either nests each under its name, or spreads them.
    const files = model.prefixed ? [...sourceFiles(model).keys()] : [];
    return ['', ...files.map((name) => `${name}.`)].flatMap((base) =>
      combinations(use.prefixes).map((scopes) => {
        const chain = [...scopes, key];
        return { key: base + chain.map(({ text }) => text).join('.'), base, chain, lead: '' };
      }),
    );
  },
  isPinned: (_, use) => use.traced && use.prefixes.flat().every(isCertain),

  draft,
  newKeys,

  separator: () => '.',
  respell({ model, move }, { literal, length, before }) {
    const to = keyOf(model, ...move.to);
    return to.startsWith(before)
      ? [{ literal, length, next: to.slice(before.length) }]
      : `"${to}" is outside its translator's namespace`;
  },
};
