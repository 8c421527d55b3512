import { isText } from '../message/is-text.js';
import type { Address } from '../message/targets.js';
import type { SyntaxOptions } from '../options.js';
import type { Message } from '../runtime/compiled.js';
import { selectGroups, toSafeJson } from '../runtime/select-scopes.js';
import type { SnapshotData } from '../runtime/source.js';

/** What a snapshot holds of one namespace in one locale. */
export interface ResourcePiece {
  texts: object | undefined;
  /** The groups that it holds whole, with all that they refer to. `''` is the namespace. */
  groups: string[];
}

/** One namespace in one locale, as the instance has it. */
export interface StoredBundle {
  locale: string;
  namespace: string;
  texts: object | undefined;
}

/** A blank and an empty array are leaves too, since their group lists them. */
const isBranch = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && Object.keys(value).length > 0;

function textsOf(tree: object, prefix = ''): [path: string, text: string][] {
  return Object.entries(tree).flatMap(([name, value]) => {
    if (isBranch(value)) return textsOf(value, `${prefix}${name}.`);
    return [[prefix + name, isText(value) ? `${value}` : '']];
  });
}

/** A copy with only some paths. An array keeps its length, with `null` for what is left out. */
function pick(value: unknown, paths: Set<string>, path: string): unknown {
  if (!isBranch(value)) return paths.has(path) ? value : undefined;
  const prefix = path && `${path}.`;
  const entries = Object.entries(value).map(
    ([name, each]) => [name, pick(each, paths, prefix + name)] as const,
  );
  if (entries.every(([, each]) => each === undefined)) return undefined;
  return Array.isArray(value) ? entries.map(([, each]) => each) : Object.fromEntries(entries);
}

/** The texts of some groups, and those that they refer to, as JSON by `locale/namespace`. */
export function packResources(
  stored: StoredBundle[],
  groups: Address[],
  syntax: SyntaxOptions,
  compile: (text: string) => Message,
): SnapshotData['bundles'] {
  const messages = new Map<string, [path: string, message: Message][]>();
  for (const { namespace, texts = {} } of stored) {
    const own = textsOf(texts).map(([path, text]): [string, Message] => [path, compile(text)]);
    messages.set(namespace, [...(messages.get(namespace) ?? []), ...own]);
  }
  const selection = selectGroups(messages, groups, syntax);

  const bundles: SnapshotData['bundles'] = {};
  for (const { locale, namespace, texts } of stored) {
    const own = [...new Set(groups.filter(([name]) => name === namespace).map(([, path]) => path))];
    const kept = own.includes('') ? texts : pick(texts, selection.get(namespace) ?? new Set(), '');
    if (kept || own.length > 0)
      bundles[`${locale}/${namespace}`] = toSafeJson({ texts: kept, groups: own });
  }
  return bundles;
}
