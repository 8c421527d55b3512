// The packages with which apps lay a translation over the source locale's messages.
import { type CallTerm, splitMember } from '../syntax/term.js';
import { alternatives, type Evaluate, type Value } from '../values/value.js';

const mergePackage = /^((ts-)?deepmerge(-ts)?|defu|lodash(-es)?[./](merge|defaults[dD]eep))$/;
const utilityPackage = /^(lodash(-es)?|es-toolkit(\/.*)?|remeda|ramda)$/;
const mergeFunction = /^(merge|toMerged|defaultsDeep|mergeDeep(Left|Right)?)$/;

function isMerge({ callee }: Pick<CallTerm, 'callee'>): boolean {
  const member = splitMember(callee);
  const imported = member?.object ?? callee;
  if (imported.kind !== 'import') return false;
  const name = member?.name ?? imported.name;
  return utilityPackage.test(imported.from)
    ? mergeFunction.test(name)
    : !member && mergePackage.test(imported.from);
}

/** What a deep merge of JSON files gives, which reads like any of them. Else `undefined`. */
export function mergedFiles(
  evaluate: Evaluate,
  call: Pick<CallTerm, 'callee' | 'args'>,
): Value | undefined {
  if (!isMerge(call)) return undefined;
  const files = call.args.map((each) =>
    alternatives(evaluate(each)).filter(({ kind }) => kind === 'json'),
  );
  // Some write into their first argument, which must then be no object that is read elsewhere.
  const isContained = call.args[0]?.kind === 'object' || Boolean(files[0]?.length);
  const options = files.flat();
  return isContained && options.length > 0 ? { kind: 'either', options, sure: false } : undefined;
}
