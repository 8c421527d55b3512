import type { Diagnostic } from '@keyrail/core';
import { sourceFiles } from '../catalog/messages.js';
import { type CatalogModel, keyOf, type LocaleFile } from '../catalog/model.js';
import { positionInText } from '../catalog/positions.js';
import { compileFile } from '../compile/file.js';

function reportFile(model: CatalogModel, file: LocaleFile): Diagnostic[] {
  const source = sourceFiles(model).get(file.namespace);
  // A text that the source lacks is never shown.
  const [first, ...others] = [...compileFile(model, file).faults].filter(([path]) =>
    source?.texts.has(path),
  );
  if (!first) return [];
  const [path, { problem, fix, offset, isInTag }] = first;
  const key = keyOf(model, file.namespace, path);
  const outcome = file === source ? 'shows as written' : 'falls back';
  const more = ` \`keyrail check\` lists ${others.length} more in this file.`;
  return [
    {
      code: isInTag ? 'tag-mismatch' : 'placeholder-malformed',
      severity: 'warning',
      message: `"${key}" is not valid ICU, so it ${outcome}. ${problem}`,
      fix: others.length > 0 ? fix + more : fix,
      file: file.file,
      ...(positionInText(file, path, offset) ?? { line: 1, column: 1 }),
      locale: file.locale,
      key,
    },
  ];
}

/** A warning for each file with a message that does not parse. The output is written all the same. */
export function findIcuFaults(model: CatalogModel): Diagnostic[] {
  if (model.syntax.name !== 'icu') return [];
  return [...model.locales.values()]
    .flatMap((files) => [...files.values()])
    .flatMap((file) => reportFile(model, file));
}
