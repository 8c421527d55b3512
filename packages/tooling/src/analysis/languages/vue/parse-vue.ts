import { parse as parsePath } from 'node:path';
import type { JSXChild } from 'oxc-parser';
import { EmbeddedCode } from '../component/embedded-code.js';
import { decodeEntities } from '../component/entities.js';
import * as build from '../component/nodes.js';
import { componentProgram, declaredNames } from '../component/program.js';
import type { ParsedSource } from '../parsed-source.js';
import { isStrayMarkup, readBlocks, type VueElement } from './markup.js';
import { pascalCase } from './names.js';
import { bindOptions } from './options.js';
import { bindDefinedProps } from './props.js';
import { convertTemplate, type TemplateContext } from './template.js';

/** `v-bind(color)` or `v-bind("t('key')")` in a style sheet, or a comment that could hide one. */
const styleBinding =
  /\/\*[\s\S]*?(?:\*\/|$)|(?<!:)\/\/.*|v-bind\s*\(\s*(?:"([^"]*)"|'([^']*)'|((?:[^()]|\([^()]*\))+))\s*\)/dg;

function convertStyle({ content }: VueElement, code: EmbeddedCode): JSXChild[] {
  return [...code.slice(content).matchAll(styleBinding)].flatMap(({ indices = [] }) => {
    const [, double, single, bare] = indices;
    const found = double ?? single ?? bare;
    if (!found) return [];
    const range = { start: content.start + found[0], end: content.start + found[1] };
    if (!bare) code.quotedRanges.push({ ...range, quote: double ? '"' : "'" });
    return build.container(code.expression(range));
  });
}

/** A custom block such as `<route>` is data in any format. Its quoted strings may be keys. */
function convertCustomBlock({ content }: VueElement, code: EmbeddedCode): JSXChild[] {
  return [...code.slice(content).matchAll(/"[^"\n]*"|'[^'\n]*'/g)].map(({ 0: quoted, index }) => {
    code.count();
    const start = content.start + index + 1;
    return build.container(
      build.stringLiteral(code.text, { start, end: start + quoted.length - 2 }),
    );
  });
}

function convertBlock(block: VueElement, context: TemplateContext): JSXChild[] {
  const { code } = context;
  if (block.name === 'style') return convertStyle(block, code);
  if (block.name === 'script') return [];
  if (isStrayMarkup(block)) return convertTemplate([block], context);
  if (block.name === 'i18n') {
    code.skip(block, 'The messages of an <i18n> block are not read');
    return [];
  }
  if (block.name !== 'template') return convertCustomBlock(block, code);
  const lang = code.attributeOf(block, 'lang') || 'html';
  if (lang !== 'html') code.skip(block, `A template in "${lang}" is not parsed`);
  else if (code.attributeOf(block, 'src') !== undefined)
    code.skip(block, 'A <template src> is not read with its script');
  return convertTemplate(block.children, context);
}

/** A single-file component of Vue 2 or 3, as a module that exports a function component. */
export function parseVue(file: string, text: string): ParsedSource {
  const code = new EmbeddedCode(text, decodeEntities);
  const blocks = readBlocks(code);
  const scripts = blocks.filter(({ name }) => name === 'script');
  const isSetup = (block: VueElement): boolean => code.attributeOf(block, 'setup') !== undefined;
  const plain = scripts.filter((each) => !isSetup(each)).flatMap((each) => code.script(each));
  const setup = scripts.filter(isSetup).flatMap((each) => code.script(each));

  const { module, instance: fromOptions } = bindOptions(plain);
  const { statements, propsType } = bindDefinedProps(setup, module);
  const instance = [...fromOptions, ...statements];
  const declared = declaredNames([...module, ...instance]);
  const context = { code, declared, ownName: pascalCase(parsePath(file).name) };
  const children = blocks.flatMap((block) => convertBlock(block, context));
  instance.push(build.render(children, { start: 0, end: text.length }));
  return code.finish(componentProgram(text, { module, instance, propsType }));
}
