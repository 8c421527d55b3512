import { EditRefused, sourceFiles } from '@keyrail/i18n/node';
import { splitNamespace } from '../analysis/libraries/reading.js';
import type { KeyIndex } from '../analysis/usage/key-index.js';

/** Puts the default namespace, or the only one, before the keys of a rename that leave it out. */
export function fullKeys({ model, names }: KeyIndex, from: string, to: string): [string, string] {
  const { defaultNS, nsSeparator } = model.syntax;
  const namespaces = [...sourceFiles(model).keys()];
  const home = namespaces.length === 1 ? namespaces[0] : defaultNS;
  if (!model.prefixed || !home) return [from, to];
  const old = from.replace(/\.\*$/, '');
  const isNamed = (key: string): boolean => /^\S+$/.test(splitNamespace(model, key)?.[0] ?? '');
  const begins = (key: string, name: string): boolean => key.startsWith(`${name}.`);

  if (names.has(old) || !names.has(`${home}.${old}`)) {
    const isAtHome = begins(from, home) || splitNamespace(model, from)?.[0] === home;
    const isBare = !to.includes('.') && !isNamed(to) && !namespaces.includes(to);
    return [from, isAtHome && isBare ? `${home}.${to}` : to];
  }
  if (begins(to, home) || (isNamed(to) && !/\s/.test(to))) return [`${home}.${from}`, to];
  const other = namespaces.find((name) => begins(to, name));
  if (other) {
    const moved = nsSeparator ? to.replace(`${other}.`, () => other + nsSeparator) : to;
    throw new EditRefused(
      `"${to}" may lie in "${other}" or in "${home}". Rename ${home}.${from} to ${moved} or to ${home}.${to}.`,
    );
  }
  return [`${home}.${from}`, `${home}.${to}`];
}

/** Whether a catalog has a key or a group, in any of the ways that a rename may spell it. */
export function hasKey({ model, names }: KeyIndex, key: string): boolean {
  const name = key.replace(/\.\*$/, '');
  const [namespace, lead] = splitNamespace(model, name) ?? [];
  const [only, other] = sourceFiles(model).keys();
  const home = other === undefined ? only : model.syntax.defaultNS;
  return [name, `${home}.${name}`, `${namespace}.${name.slice(lead?.length)}`].some((each) =>
    names.has(each),
  );
}
