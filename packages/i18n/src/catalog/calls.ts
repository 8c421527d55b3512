import type { CodeFacts } from './code-facts.js';
import type { Message } from './messages.js';

/** Whether every known call of a message gives it this value. */
export function isAlwaysPassed(code: CodeFacts, message: Message, name: string): boolean {
  if (code.defaultVariables.includes(name)) return true;
  const calls = code.callsOf(message);
  return calls.length > 0 && calls.every(({ passed }) => passed.has(name));
}

/** Whether some call, seen or not, may give a message this option. */
export function mayBePassed(code: CodeFacts, message: Message, name: string): boolean {
  return (
    code.callsOf(message).some(({ passed, isOpen }) => isOpen || passed.has(name)) ||
    code.isMentioned(message)
  );
}
