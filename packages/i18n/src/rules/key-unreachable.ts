import { defineRule } from './define-rule.js';

const isGroup = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

/**
 * i18next enters the first group that a path begins with and never turns back. Only at the top does
 * it try the whole path as one name first.
 */
function* findHidden(
  group: Record<string, unknown>,
  prefix: string,
): Generator<[path: string, behind: string]> {
  for (const name of Object.keys(group)) {
    const value = group[name];
    const canHide = prefix !== '' || isGroup(value);
    let dot = canHide ? name.indexOf('.') : -1;
    while (
      dot >= 0 &&
      !(Object.hasOwn(group, name.slice(0, dot)) && isGroup(group[name.slice(0, dot)]))
    )
      dot = name.indexOf('.', dot + 1);
    if (dot >= 0) yield [prefix + name, prefix + name.slice(0, dot)];
    else if (isGroup(value)) yield* findHidden(value, `${prefix}${name}.`);
  }
}

export const keyUnreachable = defineRule({
  code: 'key-unreachable',
  severity: 'warning',
  summary: 'A key with dots is hidden behind a group',
  *check({ model, alignments }) {
    const usesI18next = model.syntax.name === 'i18next' || model.options.hasIcuPlugin;
    if (!usesI18next || model.syntax.keySeparator !== '.') return;
    for (const file of alignments.keys()) {
      if (!file.outline.hasDottedNames) continue;
      for (const [path, behind] of findHidden(Object(file.data), '')) {
        yield {
          file,
          path,
          message: `i18next's own t() cannot reach "${path}": it looks only inside the group "${behind}".`,
          fix: 'Move it into that group.',
        };
      }
    }
  },
});
