import { find } from '@keyrail/core/internal';
import type { Message } from '../catalog/messages.js';
import type { CatalogModel, LocaleFile } from '../catalog/model.js';
import { positionOf } from '../catalog/positions.js';
import { textOf } from '../catalog/signature.js';
import { commentText, propertyName } from './literal.js';
import { type DeclaredType, declarationsOf } from './message-type.js';
import type { Mapping } from './source-map.js';

/** A message, a group, or both: flat catalogs have keys that extend other keys. */
interface Node {
  path: string;
  /** The path of the first text at or below this node. */
  first: string;
  message?: Message;
  children?: Map<string, Node>;
}

const maxLevels = 64;

/** The property names that lead to a path. A sentence stays whole, though it has dots. */
function levelsOf(model: CatalogModel, file: LocaleFile, path: string): string[] {
  const isName = (text: string): boolean =>
    model.syntax.keySeparator !== false && !/\s|^\.|\.\.|\.$/.test(text);
  const levels = path.split('.');
  if (isName(path) && levels.length <= maxLevels) return levels;
  // Follow the groups that the JSON really has, and keep the rest as one name.
  let taken = 0;
  for (let group: unknown = file.data; taken < levels.length - 1; taken++) {
    const level = levels[taken] ?? '';
    group = Object.hasOwn(Object(group), level) ? Object(group)[level] : undefined;
    if (typeof group !== 'object' || group === null) break;
  }
  return [...levels.slice(0, taken), levels.slice(taken).join('.')];
}

function buildTree(model: CatalogModel, file: LocaleFile, messages: Iterable<Message>): Node {
  const root: Node = { path: '', first: '' };
  for (const message of messages) {
    const first =
      message.forms[0] ?? [...(message.contexts?.values() ?? [])][0]?.forms[0] ?? message.path;
    let node = root;
    for (const level of levelsOf(model, file, message.path)) {
      node.children ??= new Map();
      let child = node.children.get(level);
      if (!child) {
        child = { path: node === root ? level : `${node.path}.${level}`, first };
        node.children.set(level, child);
      }
      node = child;
    }
    node.message = message;
  }
  return root;
}

function describe(model: CatalogModel, message: Message): string {
  const text = message.forms.length === 1 && message.file.texts.get(message.path);
  if (text) return commentText(text);
  const shown = message.forms.length > 0 ? [message] : [...(message.contexts?.values() ?? [])];
  return commentText(
    shown.flatMap((each) => each.forms.map((form) => textOf(model, each, form))).join(' | '),
  );
}

export interface TreeText {
  lines: string[];
  /** One for each line. */
  mappings: (Mapping | undefined)[];
  /** The path of every group. */
  groups: string[];
}

/** The nested interface behind selectors, with the source text as each key's doc comment. */
export function printTree(
  model: CatalogModel,
  file: LocaleFile,
  types: Map<Message, DeclaredType>,
  header: string[],
): TreeText {
  const tree: TreeText = { lines: [], mappings: [], groups: [] };
  const add = (line: string, mapping?: Mapping): void => {
    tree.lines.push(line);
    tree.mappings.push(mapping);
  };

  function print(parent: Node, indent: string): void {
    for (const [level, node] of parent.children ?? []) {
      const name = propertyName(level);
      const type = node.message && types.get(node.message)?.name;
      const source = positionOf(file, node.path) ?? positionOf(file, node.first);
      const mapping = source && {
        column: indent.length,
        length: name.length,
        source,
        sourceLength: level.length + 2,
      };
      if (node.message) add(`${indent}/** ${describe(model, node.message)} */`);
      if (!node.children) {
        add(`${indent}${name}: ${type};`, mapping);
        continue;
      }
      tree.groups.push(node.path);
      add(`${indent}${name}: ${type ? `${type} & ` : ''}{`, mapping);
      if (!type && node.children.has('0') && find(file.data, node.path, Array.isArray))
        add(`${indent}\t"~array": true;`);
      print(node, `${indent}\t`);
      add(`${indent}};`);
    }
  }

  for (const line of [...header, 'export interface Keys {']) add(line);
  print(buildTree(model, file, types.keys()), '\t');
  for (const line of ['}', ...declarationsOf(types.values())]) add(line);
  return tree;
}
