/** Vue never takes these for components: `<button>` is not the `Button` that a script imports. */
const nativeTags = new Set(
  `a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption
  cite code col colgroup data datalist dd del details dfn dialog div dl dt em embed fieldset
  figcaption figure footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i iframe img input ins
  kbd label legend li link main map mark math menu meta meter nav noscript object ol optgroup option
  output p param picture pre progress q rp rt ruby s samp script section select slot small source
  span strong style sub summary sup table tbody td template textarea tfoot th thead time title tr
  track u ul var video wbr animate circle clipPath defs desc ellipse filter foreignObject g image
  line linearGradient marker mask metadata path pattern polygon polyline radialGradient rect set
  stop svg switch symbol text textPath tspan use view`.split(/\s+/),
);

export const isNativeTag = (tag: string): boolean => nativeTags.has(tag);

export const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

export const pascalCase = (name: string): string =>
  camelCase(name).replace(/^./, (letter) => letter.toUpperCase());

/**
 * The name in the script that a component's tag means. One that is registered elsewhere keeps a tag
 * such as `i18next`, and is `ToolCell` for `tool-cell`.
 */
export function componentName(tag: string, declared: Set<string>): string {
  const found = [tag, camelCase(tag), pascalCase(tag)].find((name) => declared.has(name));
  return found ?? (tag.includes('-') ? pascalCase(tag) : tag);
}
