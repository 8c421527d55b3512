import type { CatalogModel, LocaleFile } from '../../catalog/model.js';
import { propertyName, quote } from '../literal.js';

const isGroup = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What i18next can reach in a group. Without a key separator, that is only the top level. */
function membersOf(
  model: CatalogModel,
  file: LocaleFile,
  group: object,
): [name: string, value: unknown][] {
  return Object.entries(group).filter(
    ([name, value]) =>
      !(group === file.data && name === '$schema') &&
      (model.syntax.keySeparator !== false || !isGroup(value) || Array.isArray(value)),
  );
}

/** The key that i18next takes for each text, by the text's path. A path has dots, a key may not. */
export function keysByPath(model: CatalogModel, file: LocaleFile): Map<string, string> {
  const keys = new Map<string, string>();
  const separator = model.syntax.keySeparator || '.';
  function visit(group: object, path: string, key: string): void {
    for (const [name, value] of membersOf(model, file, group)) {
      if (isGroup(value)) visit(value, `${path}${name}.`, key + name + separator);
      else keys.set(path + name, key + name);
    }
  }
  visit(file.data, '', '');
  return keys;
}

/**
 * A file's shape, for i18next's `resources`, from which come `ParseKeys` and the selectors. A text
 * with placeholders is kept as a literal, since i18next reads a selector's parameters from that.
 */
export function resourceType(model: CatalogModel, file: LocaleFile): string {
  const { prefix = '{{' } = model.options.i18next?.interpolation ?? {};
  function print(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map(print).join(', ')}]`;
    if (!isGroup(value))
      return typeof value === 'string' && value.includes(prefix) ? quote(value) : 'string';
    const members = membersOf(model, file, value).map(
      ([name, member]) => `${propertyName(name)}: ${print(member)}`,
    );
    return `{ ${members.join('; ')} }`;
  }
  return print(file.data);
}
