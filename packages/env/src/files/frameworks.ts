import { parseEnv } from 'node:util';
import type { EnvFile } from './model.js';

// Models of how Next and Vite read .env files, quirks included, which tests compare with the real
// ones. Both can loop for ever; the models give up, and the variable then has no value.

type Values = ReadonlyMap<string, string | undefined>;

/** Applies `step` until it gives `undefined`. */
function settle(start: string, step: (text: string) => string | undefined): string | undefined {
  let text = start;
  for (let round = 0; round < 500 && text.length < start.length + 100_000; round++) {
    const next = step(text);
    if (next === undefined) return text.replaceAll('\\$', '$');
    text = next;
  }
  return undefined;
}

/** Next expands one file at a time, from the last `$` backwards, and pays no heed to quotes. */
export function readAsNext(files: readonly EnvFile[], shell: Values): Values {
  const known = new Map(shell);
  const first = new Map(shell);
  for (const { assignments, isUtf16 } of files) {
    if (isUtf16) continue;
    const own = new Map<string, string | undefined>(assignments.map((a) => [a.name, a.value]));
    for (const [name, written] of own) {
      const value = settle(known.get(name) ?? written ?? '', (text) => {
        const [, whole, target = '', fallback] =
          /(\$\{?(\w+)(?::-([^}\\]*))?\}?)/.exec(/^.*((?<!\\)\$.*)/s.exec(text)?.[1] ?? '') ?? [];
        return whole && text.replace(whole, known.get(target) || fallback || own.get(target) || '');
      });
      own.set(name, value);
    }
    for (const [name, value] of own) {
      known.set(name, value);
      if (!first.has(name)) first.set(name, value);
    }
  }
  return first;
}

/** Vite parses with Node, merges the files, and then expands from the first `$` onwards. */
export function readAsVite(files: readonly EnvFile[], shell: Values): Values {
  const own = new Map(files.toReversed().flatMap(({ raw }) => Object.entries(parseEnv(raw))));
  for (const [name, written = ''] of own) {
    const seen = new Set<string>();
    let isDone = false;
    const step = (text: string) => {
      const [whole, braced, bare] = /(?<!\\)\$(?:\{([^{}]+)\}|([a-z_]\w*))/i.exec(text) ?? [];
      if (!whole || isDone) return undefined;
      seen.add(text);
      const [, target = '', operator = '', rest = ''] =
        /^(.*?)(?:(:?[+-])(.*))?$/s.exec(braced ?? bare ?? '') ?? [];
      const found = shell.get(target) ?? own.get(target);
      const value = operator.endsWith('+')
        ? found && rest
        : found && !seen.has(found)
          ? found
          : rest;
      const next = text.replace(whole, value ?? '');
      isDone = next === own.get(target);
      return next;
    };
    own.set(name, shell.get(name) || settle(written, step));
  }
  return own;
}
