import { sourceFiles } from '../catalog/messages.js';
import type { LocaleFile } from '../catalog/model.js';
import { defineRule } from './define-rule.js';

/** Whether the JSON nests an object at this path. A flat key that extends another is no group. */
function hasGroupAt({ data }: LocaleFile, path: string): boolean {
  let node: unknown = data;
  for (const name of path.split('.')) {
    node = Object.hasOwn(Object(node), name) ? Object(node)[name] : undefined;
  }
  return typeof node === 'object' && node !== null;
}

export const shapeMismatch = defineRule({
  code: 'shape-mismatch',
  severity: 'error',
  summary: 'A translation has a text where the source has a group, or the reverse',
  *check({ model, alignments }) {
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
          message: `This is a group, but in ${model.source} it is a text. i18next shows "returned an object instead of string" for it.`,
          fix: `Replace it with a translation of "${source.texts.get(path)}".`,
        };
      }
    }
  },
});
