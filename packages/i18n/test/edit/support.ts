import { planMove, planRename } from '../../src/node.js';
import { modelOf } from '../catalogs.js';

export const asTexts = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      typeof content === 'string' ? content : `${JSON.stringify(content, null, 2)}\n`,
    ]),
  );

export const applied = (files, edits) => ({
  ...asTexts(files),
  ...Object.fromEntries(edits.map(({ file, after }) => [file.replace(/\.json$/, ''), after])),
});

export function renamed(files, from, to, options = {}) {
  const model = modelOf(files, options);
  return applied(
    files,
    planRename(
      model,
      planMove(model, from, to, () => false),
    ).edits,
  );
}
