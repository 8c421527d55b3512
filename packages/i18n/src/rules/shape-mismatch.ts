import { callsAt } from '../catalog/calls.js';
import type { CodeFacts } from '../catalog/code-facts.js';
import { sourceFiles, sourceMessageAt } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { isNamedForm } from '../catalog/plural-use.js';
import { pluralRulesOf, splitPluralForm } from '../catalog/plurals.js';
import { defineRule } from './define-rule.js';

/** Whether the JSON nests an object at this path. A flat key that extends another is no group. */
function hasGroupAt({ data }: LocaleFile, path: string): boolean {
  let node: unknown = data;
  for (const name of path.split('.')) {
    node = Object.hasOwn(Object(node), name) ? Object(node)[name] : undefined;
  }
  return typeof node === 'object' && node !== null;
}

/** False for a plural form that the language never selects, and where every call takes an object. */
function isShownAsText(
  model: CatalogModel,
  code: CodeFacts,
  file: LocaleFile,
  path: string,
): boolean {
  const message = sourceMessageAt(model, file.namespace, path);
  const form = splitPluralForm(path, model.syntax.pluralSeparator);
  if (form && message?.path === form.base && !isNamedForm(model, code, message, path)) {
    const { all } = pluralRulesOf(file.locale, form.ordinal);
    if (form.category !== 'zero' && !all.includes(form.category)) return false;
  }
  const calls = callsAt(model, code, file.namespace, path);
  return (
    calls.length === 0 ||
    calls.some(({ passed }) => !passed.has('returnObjects') && !passed.has('joinArrays'))
  );
}

export const shapeMismatch = defineRule({
  code: 'shape-mismatch',
  severity: 'error',
  summary: 'A translation has a text where the source has a group, or the reverse',
  *check({ model, code, alignments }) {
    const consequence =
      model.syntax.name === 'icu'
        ? 'The app finds no message in it.'
        : 'i18next shows the key or "returned an object instead of string" for it.';
    for (const { file, obsolete } of alignments.values()) {
      const source = sourceFiles(model).get(file.namespace);
      if (!source) continue;
      const groups = new Set<string>();
      for (const path of obsolete) {
        if (file.texts.get(path) && hasGroupAt(source, path)) {
          yield {
            file,
            path,
            message: `This is a text, but in ${model.source} it is a ${source.lists.has(path) ? 'list' : 'group'}, so it is never shown.`,
            fix: `Give it the shape that it has in ${source.file}.`,
            isWarning: true,
          };
        }
        for (let dot = path.indexOf('.'); dot > 0; dot = path.indexOf('.', dot + 1)) {
          groups.add(path.slice(0, dot));
        }
      }
      for (const path of groups) {
        if (!source.texts.has(path) || file.texts.has(path) || !hasGroupAt(file, path)) continue;
        yield {
          file,
          path,
          message: `This is a group, but in ${model.source} it is a text. ${consequence}`,
          fix: `Replace it with a translation of "${source.texts.get(path)}".`,
          isWarning: !isShownAsText(model, code, file, path),
        };
      }
    }
  },
});
