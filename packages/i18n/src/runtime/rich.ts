import { find } from '@keyrail/core/internal';
import { type Markup, parseTags } from '../message/tags.js';
import type { Put } from './render.js';
import type { Params } from './shapes.js';

type Renderer = (children: unknown[]) => unknown;

/** While the tags are parsed, each value is only a number between two NULs, and so stays text. */
export function toNodes(render: (put: Put) => string, params: Params | undefined): unknown[] {
  const values: unknown[] = [];
  const text = render(
    (value) => `\0${values.push(Object(value) === value ? value : `${value ?? ''}`) - 1}\0`,
  );

  function build(markup: Markup[], nodes: unknown[] = []): unknown[] {
    const add = (node: unknown): void => {
      // React would ask for keys, which a message's nodes have no use for: they never move.
      const { _store } = Object(node);
      if (_store) _store.validated = 1;
      if (typeof node === 'string' && typeof nodes.at(-1) === 'string')
        nodes.push(nodes.pop() + node);
      else if (node !== '') nodes.push(node);
    };
    for (const each of markup) {
      if (typeof each === 'string') {
        each.split(/\0(\d+)\0/).forEach((piece, index) => {
          add(index % 2 ? values[+piece] : piece);
        });
        continue;
      }
      const [renderer] = [`<${each.name}>`, each.name].flatMap(
        // `find` gives only what the test accepts.
        (name) => (find(params, name, (value) => typeof value === 'function') ?? []) as Renderer[],
      );
      if (renderer) add(renderer(build(each.children)));
      else build([each.open, ...each.children, each.close], nodes);
    }
    return nodes;
  }
  return build(parseTags(text));
}
