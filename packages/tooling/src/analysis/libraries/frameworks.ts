// The functions of React, Vue and Svelte that only hold a value or hand it on.
import { type CallTerm, splitMember, type Term } from '../syntax/term.js';
import { alternatives, type Evaluate, unknownValue, type Value } from '../values/value.js';

const frameworks = /^(react|preact(\/.*)?|vue|svelte(\/.*)?|solid-js|mobx-react(-lite)?)$/;

export const isFramework = (specifier: string): boolean => frameworks.test(specifier);

const givesItsArgument = /^(use|useCallback|cache|memo|forwardRef|observer)$/;
const givesTheResult = /^(useMemo|computed|createMemo)$/;
/** State may be set to anything later, so of these only a translator or an instance is followed. */
const holdsState =
  /^(ref|shallowRef|useRef|unref|readonly|writable|readable|get|\$state|\$derived)$/;

function nameOf(callee: Term): string | undefined {
  if (callee.kind === 'import') return isFramework(callee.from) ? callee.name : undefined;
  // Svelte's runes, and what Nuxt imports by itself.
  if (callee.kind === 'global') return callee.name;
  const { object, name } = splitMember(callee) ?? {};
  if (object?.kind === 'global' && object.name.startsWith('$'))
    return name === 'raw' ? '$state' : undefined;
  return object?.kind === 'import' && isFramework(object.from) ? name : undefined;
}

/** What a call of one of them gives, or `undefined` for any other call. */
export function passThrough(evaluate: Evaluate, call: CallTerm): Value | undefined {
  const [first, second] = call.args;
  const name = first && nameOf(call.callee);
  if (!first || !name) return undefined;
  if (givesItsArgument.test(name)) return evaluate(first);
  if (givesTheResult.test(name)) return evaluate({ ...call, callee: first, args: [] });
  if (name === 'derived' && second) return evaluate({ ...call, callee: second, args: [] });
  if (!holdsState.test(name)) return undefined;
  const [value] = alternatives(evaluate(first));
  return value?.kind === 'translator' || value?.kind === 'api' ? value : unknownValue;
}
