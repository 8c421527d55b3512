import { nestTags } from '../message/tags.js';
import type { MessageNode } from '../message/tree.js';
import type { Put } from './render.js';
import type { Params } from './shapes.js';

/** While the tags are parsed, each value is only a number between two NULs, and so stays text. */
export function toNodes(render: (put: Put) => string, params: Params): unknown[] {
  const values: unknown[] = [];
  const put: Put = (value) => `\0${values.push(value) - 1}\0`;

  function expand(pieces: string[]): unknown[] {
    const nodes: unknown[] = [''];
    let index = 0;
    for (const piece of pieces.join('').split(/\0(\d+)\0/)) {
      const node = index++ % 2 ? values[+piece] : piece;
      // React would ask for keys, which a message's nodes have no use for: they never move.
      const { _store } = Object(node);
      if (_store) _store.validated = 1;
      if (Object(node) === node) nodes.push(node, '');
      // As in JSX, a boolean shows nothing.
      else nodes.push(`${nodes.pop()}${node === !!node ? '' : (node ?? '')}`);
    }
    return nodes.filter((node) => node);
  }

  function fold(node: MessageNode): string {
    if (typeof node === 'string' || node.type !== 'tag') return `${node}`;
    const { name, open, close } = node;
    const children = node.children.map(fold);
    const renderer = params[`<${name}>`] ?? (Object.hasOwn(params, name) && params[name]);
    return typeof renderer === 'function'
      ? put(renderer(expand(children)))
      : open + children.join('') + close;
  }

  return expand(nestTags([render(put)]).map(fold));
}
