import { parseLocaleFile } from '../catalog/parse-file.js';
import { EditRefused, type FileEdit } from './edit.js';

/** Reads an edit back, and refuses it unless it holds just the texts that were planned. */
export function verified(edit: FileEdit, expected: Map<string, string>): FileEdit {
  const location = { file: edit.file, pattern: '', locale: '', spelling: '', namespace: '' };
  const result = parseLocaleFile(location, new TextEncoder().encode(edit.after));
  const texts = 'code' in result ? new Map<string, string>() : result.texts;
  const wrong = [...expected.keys(), ...texts.keys()].find(
    (path) => texts.get(path) !== expected.get(path),
  );
  if (wrong === undefined && !('code' in result)) return edit;
  throw new EditRefused(
    `${edit.file} cannot be edited without harm to "${wrong}". Mend its duplicate or colliding keys first; \`keyrail check\` lists them.`,
  );
}
