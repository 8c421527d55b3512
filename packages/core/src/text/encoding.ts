import { createLocator, type Position } from './position.js';

/** How a file was saved, so that an edit can save it the same way. */
export interface Encoding {
  name: 'utf-8' | 'utf-16le' | 'utf-16be';
  bom: boolean;
}

export type Decoded =
  { text: string; encoding: Encoding; problem?: undefined } | ({ problem: string } & Position);

function detect([first, second, third, fourth]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return { name: 'utf-16le', bom: true };
  if (first === 0xfe && second === 0xff) return { name: 'utf-16be', bom: true };
  // JSON and .env files begin with an ASCII character, whose other half in UTF-16 is zero.
  if (first && second === 0 && (third || fourth)) return { name: 'utf-16le', bom: false };
  if (first === 0 && second) return { name: 'utf-16be', bom: false };
  return { name: 'utf-8', bom: first === 0xef && second === 0xbb && third === 0xbf };
}

/**
 * Reads UTF-8 or UTF-16, with or without a byte-order mark. Anything else is refused: a legacy code
 * page does not say which one it is, and a guess would garble text silently.
 */
export function decodeText(bytes: Uint8Array): Decoded {
  const encoding = detect(bytes);
  let text: string;
  try {
    text = new TextDecoder(encoding.name, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding.name).decode(bytes);
    const cause =
      encoding.name === 'utf-8'
        ? 'is not valid UTF-8; it was probably saved in Windows-1252 or another legacy code page'
        : 'is not valid UTF-16';
    return {
      problem: `The file ${cause}. Save it as UTF-8.`,
      ...createLocator(lossy)(Math.max(0, lossy.indexOf('\ufffd'))),
    };
  }
  if (!text.includes('\0')) return { text, encoding };
  return {
    problem: 'The file holds NUL characters; it is binary or UTF-32. Save it as UTF-8.',
    ...createLocator(text)(text.indexOf('\0')),
  };
}

export function encodeText(text: string, { name, bom }: Encoding): Uint8Array {
  const whole = bom ? `\ufeff${text}` : text;
  if (name === 'utf-8') return new TextEncoder().encode(whole);
  const view = new DataView(new ArrayBuffer(whole.length * 2));
  for (let index = 0; index < whole.length; index++) {
    view.setUint16(index * 2, whole.charCodeAt(index), name === 'utf-16le');
  }
  return new Uint8Array(view.buffer);
}
