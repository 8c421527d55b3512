import fs from 'node:fs';
import { join } from 'node:path';

/**
 * Frigate's English files, and those of its keys that every library can call with no parameters.
 * @param {string} corpus
 */
export function readFrigate(corpus) {
  const dir = join(corpus, 'locales/frigate/locales/en');
  const locales = {};
  const keys = [];
  for (const file of fs.readdirSync(dir, { recursive: true }).sort()) {
    if (!file.endsWith('.json')) continue;
    const text = fs.readFileSync(join(dir, file), 'utf8');
    locales[`locales/en/${file}`] = text;
    const namespace = file.slice(0, -'.json'.length);
    const walk = (group, levels) => {
      for (const [name, value] of Object.entries(group)) {
        const hasForms = Object.keys(group).some((other) => other.startsWith(`${name}_`));
        if (!/^[a-z][a-z\d]*$/i.test(name) || hasForms || Array.isArray(value)) continue;
        if (typeof value === 'object') walk(value, [...levels, name]);
        else if (!/\{\{|\$t\(/.test(value))
          keys.push({ namespace, levels: [...levels, name], kind: 'plain' });
      }
    };
    walk(JSON.parse(text), []);
  }
  return { locales, keys };
}
