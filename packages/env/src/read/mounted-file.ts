import type { Parsed } from '../schema/standard-schema.js';

const maxBytes = 1 << 20;

/**
 * The text of a file that a `NAME_FILE` variable names, without the line break at its end. No
 * problem shows the path, since a secret is easily put in its place.
 */
export function readMountedFile(path: string, dir = '.'): Parsed<string> {
  // Asked for and not imported, so that bundles for browsers and edge runtimes stay free of Node.
  const runtime: Partial<NodeJS.Process> | undefined = Reflect.get(globalThis, 'process');
  const fs = runtime?.getBuiltinModule?.('fs');
  const paths = runtime?.getBuiltinModule?.('path');
  if (!fs || !paths) return { problem: 'names a file, but this runtime cannot read files' };
  let bytes: Uint8Array;
  try {
    const file = paths.resolve(dir, path);
    const stats = fs.statSync(file);
    if (!stats.isFile() && !stats.isFIFO())
      return { problem: 'names something that is not a file' };
    if (stats.size > maxBytes) return { problem: 'names a file that is larger than 1 MiB' };
    bytes = fs.readFileSync(file);
  } catch (error) {
    const { code = 'error' } = Object(error);
    const why = code === 'ENOENT' ? 'does not exist' : `cannot be read (${code})`;
    return { problem: `names a file that ${why}` };
  }
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return { value: text.replace(/(?<![\r\n])[\r\n]+$/, '') };
  } catch {
    return { problem: 'names a file that is not UTF-8 text' };
  }
}
