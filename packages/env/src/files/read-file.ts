import { readFileSync, statSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { decodeText } from '@keyrail/core/internal';
import { type EnvFile, finding } from './model.js';
import { parseEnvText } from './parse.js';

const maxBytes = 1 << 20;

/** Gives `undefined` where there is no file, as for a Python environment in a folder named .env. */
export function readEnvFile(path: string, dir: string): EnvFile | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  // Secret managers serve .env files through named pipes.
  if (!stats?.isFile() && !stats?.isFIFO()) return undefined;
  const file = relative(dir, path).replaceAll(sep, '/');
  const refuse = (message: string, line = 1, column = 1): EnvFile => {
    const diagnostics = [finding('env-file-invalid', { file, line, column }, message)];
    return { file, text: '', raw: '', isUtf16: false, assignments: [], diagnostics };
  };
  if (stats.size > maxBytes) return refuse('The file is larger than the limit of 1 MiB.');
  const bytes = readFileSync(path);
  const decoded = decodeText(bytes);
  if (decoded.problem !== undefined) return refuse(decoded.problem, decoded.line, decoded.column);
  const isUtf16 = decoded.encoding.name !== 'utf-8';
  const { text } = decoded;
  return { file, text, raw: bytes.toString(), isUtf16, ...parseEnvText(text, file) };
}
