// The calls and strings that the official compilers find in a component, as `start-end` for a call
// and `start-end value` for a string.
import { babelParse, parse as parseVue } from '@vue/compiler-sfc';
import { parse as parseSvelte } from 'svelte/compiler';

export function* objectsIn(root) {
  const seen = new Set([root]);
  for (const each of seen) {
    yield each;
    for (const child of Object.values(each))
      if (child && typeof child === 'object') seen.add(child);
  }
}

export function landmarksIn(tree, shift = 0) {
  return [...objectsIn(tree)].flatMap(({ type, start, end, value, callee }) => {
    // Babel has `import()` for a call.
    if (callee?.type === 'Import') return [];
    const place = `${start + shift}-${end + shift}`;
    if (/^(Optional)?CallExpression$/.test(type)) return [place];
    const isString = /^(String)?Literal$/.test(type) && typeof value === 'string';
    return isString ? [`${place} ${value}`] : [];
  });
}

export const svelteLandmarks = (text) => landmarksIn(parseSvelte(text, { modern: true }));

export function vueLandmarks(text) {
  const { descriptor, errors } = parseVue(text, { sourceMap: false });
  if (errors.length > 0) throw errors[0];
  const scripts = [descriptor.script, descriptor.scriptSetup].filter(Boolean);
  const inScripts = scripts.flatMap(({ content, lang, loc }) => {
    const plugins = ['typescript', 'decorators-legacy', ...(lang === 'ts' ? [] : ['jsx'])];
    return landmarksIn(babelParse(content, { sourceType: 'module', plugins }), loc.start.offset);
  });
  // Vue parses an expression with one character before it. Its positions do not allow for entities.
  const inTemplate = [...objectsIn(descriptor.template?.ast ?? {})]
    .filter(({ ast, content, loc }) => ast && loc.source.includes(content))
    .flatMap(({ ast, content, loc }) =>
      landmarksIn(ast, loc.start.offset + loc.source.indexOf(content) - 1),
    );
  return [...inScripts, ...inTemplate];
}
