import { EmbeddedCode } from '../component/embedded-code.js';
import { componentProgram } from '../component/program.js';
import type { ParsedSource } from '../parsed-source.js';
import { readMarkup, type SvelteElement, type SvelteNode } from './markup.js';
import { bindProps, implicitDeclarations } from './script.js';
import { convertBody } from './template.js';

const isElement = (node: SvelteNode, name: string): node is SvelteElement =>
  node.kind === 'element' && node.name === name;

/** A component of Svelte 4 or 5, as a module that exports a function component. */
export function parseSvelte(text: string): ParsedSource {
  const code = new EmbeddedCode(text);
  const nodes = readMarkup(code);
  const scripts = nodes.filter((node) => isElement(node, 'script'));
  const isModule = (script: SvelteElement): boolean =>
    code.attributeOf(script, 'module') !== undefined ||
    code.attributeOf(script, 'context') === 'module';
  const module = scripts.filter(isModule).flatMap((each) => code.script(each));
  const script = bindProps(
    scripts.filter((each) => !isModule(each)).flatMap((each) => code.script(each)),
  );

  const markup = nodes.filter((node) => {
    if (node.kind !== 'element') return true;
    const lang = node.name === 'template' && code.attributeOf(node, 'lang');
    if (lang && lang !== 'html') code.skip(node, `A template in "${lang}" is not parsed`);
    return node.name !== 'script' && node.name !== 'style' && (!lang || lang === 'html');
  });
  const instance = [
    ...implicitDeclarations([...module, ...script], text),
    ...script,
    ...convertBody(markup, { start: 0, end: text.length }, code),
  ];
  return code.finish(componentProgram(text, { module, instance }));
}
