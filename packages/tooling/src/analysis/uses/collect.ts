import { addTo } from '../../collections.js';
import type { Directive } from '../directives.js';
import { libraries } from '../libraries/index.js';
import { type KeyUse, plainUse, type Site, type Uses } from '../libraries/key-use.js';
import type { Collector } from '../libraries/library.js';
import { isTranslatorName } from '../libraries/unknown.js';
import type { CallSite, ModuleFacts } from '../syntax/facts.js';
import { hole, placeOf, splitMember, text, unknown } from '../syntax/term.js';
import { spellingsOf } from '../values/spellings.js';
import {
  alternatives,
  type Evaluate,
  type Translator,
  unknownTranslator,
  type Value,
} from '../values/value.js';
import { type Caller, forwardedUses, type Translation } from './arguments.js';
import { Handovers, handover } from './handovers.js';
import { typedKeyUses } from './typed-keys.js';

export const siteAt = (file: string, offset: number): Site => ({
  file,
  head: offset,
  start: offset,
  end: offset,
});

const isNamedT = ({ name }: CallSite): boolean => name === 't' || name === '$t';

/** Gives a use the keys of the `keyrail-keys` comment on its line, if there is one. */
export function applyDirectives(use: KeyUse, directives: Directive[]): KeyUse {
  const own = directives.filter(
    ({ kind, start, end }) => kind === 'keys' && use.head <= end && use.start >= start,
  );
  if (own.length === 0) return use;
  const names = own.flatMap((each) => each.names);
  use.declared = names.map((name) => ({ text: name.replaceAll('*', hole), sure: true }));
  return use;
}

/** Finds what every module asks of catalogs and schemas. */
export function collectUses(
  modules: ReadonlyMap<string, ModuleFacts>,
  evaluate: Evaluate,
  directivesOf: (file: string) => Directive[],
): Uses & { ownTranslators: Set<string> } {
  const uses: Uses = { keys: [], env: [], setups: [], i18nOptions: [] };
  const hasKeyTypes = [...modules.values()].some(({ text }) => /\b(Message|Plain)Key\b/.test(text));
  const translations: Translation[] = [];
  const callers = new Map<string, Caller[]>();
  const methods = new Map<string, string[]>();
  for (const { file, methods: own } of modules.values())
    for (const { name, start } of own) addTo(methods, name, placeOf({ file, start }));
  const handovers = new Handovers(evaluate, methods);
  const directed = (use: KeyUse): KeyUse => applyDirectives(use, directivesOf(use.file));

  const collector: Collector = {
    evaluate,
    addKeys: (...found) => uses.keys.push(...found.map(directed)),
    addCall(site, args, make) {
      const makeDirected = (at: Site, given: typeof args): KeyUse => directed(make(at, given));
      const use = makeDirected(site, args);
      uses.keys.push(use);
      if (use.keys.some(({ parameter }) => parameter))
        translations.push({ use, args, make: makeDirected });
    },
    addEnv: (site, { name: reader, origin }, name) =>
      uses.env.push({ ...site, reader, origin, names: spellingsOf(evaluate, name) }),
    addSetup: ({ file }, name, options) => uses.setups.push({ file, name, options }),
    addI18nOptions: (call) => uses.i18nOptions.push(call),
  };

  function addTranslation(
    site: Site,
    call: CallSite,
    t: Translator,
    changes?: Partial<KeyUse>,
  ): void {
    if (call.args.length === 0 || call.form === 'element' || call.form === 'type') return;
    // A hint says nothing of the count or the context that the real call passes.
    const own = call.form === 'comment' ? ({ form: 'comment', isOpen: true } as const) : changes;
    collector.addCall(site, call.args, (at, args) =>
      Object.assign(libraries[t.library].useOf(evaluate, at, t, args), own),
    );
  }

  function noteUnknownCall(site: Site, call: CallSite, callee: Value): void {
    const parameter = callee.kind === 'unknown' ? callee.parameter : undefined;
    const isPackage = callee.kind === 'unknown' && callee.origin !== undefined;
    if (call.isAnyMethod && !parameter) return;
    if (isNamedT(call)) {
      // `t.raw` and `t.rich` go by the name `t` too.
      const method = libraries.unknown.member(
        unknownTranslator,
        splitMember(call.callee)?.name ?? '',
      );
      addTranslation(site, call, method.kind === 'translator' ? method : unknownTranslator);
      if (parameter) handovers.markTranslator(parameter);
    } else if (isTranslatorName(call.name) && !isPackage && !call.isAnyMethod) {
      addTranslation(site, call, unknownTranslator, { form: 'guess' });
    } else if (parameter) {
      handovers.whenTranslator(parameter, () => addTranslation(site, call, unknownTranslator));
    }
  }

  /** `t.call(…)` and `t.apply(…)`. */
  function noteIndirectCall(site: Site, { callee }: CallSite): void {
    const reason = 'A translator is called through call() or apply()';
    for (const t of alternatives(evaluate(splitMember(callee)?.object ?? unknown)))
      if (t.kind === 'translator') collector.addKeys(handover(evaluate, site, t, reason));
  }

  function noteCall(site: Site, call: CallSite, callee: Value): void {
    if (call.name === 'call' || call.name === 'apply') noteIndirectCall(site, call);
    if (callee.kind === 'translator') {
      // `t.bind(i18n)` only makes a translator.
      if (call.name !== 'bind') addTranslation(site, call, callee);
    } else if (call.form === 'comment') {
      addTranslation(site, call, unknownTranslator);
    } else if (callee.kind === 'api') {
      libraries[callee.library].collect(collector, site, callee, call);
    } else if (callee.kind === 'function') {
      const caller = { site, call, callee };
      if (!callers.get(placeOf(callee))?.push(caller)) callers.set(placeOf(callee), [caller]);
      for (const [index, type] of hasKeyTypes ? callee.parameters.entries() : []) {
        const argument = call.args[index];
        if (argument) collector.addKeys(...typedKeyUses(evaluate, type, argument));
      }
      handovers.noteCall(site, call, callee);
    } else if (callee.kind !== 'object') {
      noteUnknownCall(site, call, callee);
      handovers.noteCall(site, call, callee);
    }
  }

  for (const { file, calls, typed, stores, markupKeys } of modules.values()) {
    for (const { start, key } of markupKeys) {
      const use = plainUse(evaluate, siteAt(file, start), unknownTranslator, text(key));
      collector.addKeys({ ...use, form: 'template', isOpen: true });
    }
    for (const call of calls) {
      const site = { file, head: call.head, start: call.start, end: call.end };
      const callee = evaluate(call.callee);
      const callees = alternatives(callee);
      for (const each of callees.length > 0 ? callees : [callee]) noteCall(site, call, each);
    }
    for (const { type, value, offset, isCast } of hasKeyTypes ? typed : [])
      collector.addKeys(
        ...typedKeyUses(evaluate, type, value, isCast ? { file, offset } : undefined),
      );
    for (const { name, value, offset } of stores)
      handovers.noteStore(siteAt(file, offset), name, value);
  }

  const textOf = (file: string): string => modules.get(file)?.text ?? '';
  const forwarded = forwardedUses({ evaluate, callers, textOf }, translations);
  for (const use of forwarded.uses) uses.keys.push(use);
  for (const use of handovers.uses) collector.addKeys(use);

  // A function that is called `t`, and whose key could not be followed, either wraps a translator
  // or is the app's own library.
  const ownTranslators = new Set<string>();
  for (const [id, all] of callers) {
    for (const { site, call, callee } of forwarded.forwarders.has(id) ? [] : all) {
      if (!isNamedT(call) && !isTranslatorName(call.name)) continue;
      const isWrapper = alternatives(evaluate(callee.returns)).some(
        ({ kind }) => kind === 'translation',
      );
      if (isWrapper)
        addTranslation(site, call, unknownTranslator, isNamedT(call) ? {} : { form: 'guess' });
      else if (isNamedT(call)) ownTranslators.add(site.file);
    }
  }
  return { ...uses, ownTranslators };
}
