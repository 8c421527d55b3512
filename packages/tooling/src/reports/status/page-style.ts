/** Coverage runs from orange to blue, which people with any colour vision can tell apart. */
export const pageStyle = `
:root { color-scheme: light dark; --line: #8884; --dim: light-dark(#5c6370, #a0a7b4); }
body { font: 14px/1.45 system-ui, sans-serif; max-width: 90rem; margin: 0 auto; padding: 1rem 1.5rem 4rem; overflow-wrap: anywhere; }
h1 { margin-bottom: 0; }
h2 { margin-top: 2.5rem; }
h3 { margin: 1.5rem 0 .25rem; }
h3 + p { margin-top: 0; }
p, output, .dim, .none { color: var(--dim); }
nav { display: flex; flex-wrap: wrap; gap: .25rem 1rem; }
summary { padding: .25rem 0; cursor: pointer; }
table { border-collapse: collapse; }
th { text-align: start; }
code { font: 400 12px/1.6 ui-monospace, monospace; }
h3 code, p code, .problem code { padding: .1em .3em; border-radius: 3px; background: #8882; }
.scroll { overflow: auto; max-height: 75vh; }
.heat { overflow-wrap: normal; }
.heat thead tr > * { position: sticky; top: 0; z-index: 1; background: Canvas; vertical-align: bottom; font-weight: 500; }
.heat thead td { left: 0; z-index: 2; }
.heat thead span { display: block; writing-mode: vertical-rl; rotate: 180deg; max-height: 11rem; padding: .4rem .5rem; white-space: nowrap; overflow: hidden; text-overflow: ellipsis; }
.heat tbody th { position: sticky; left: 0; background: Canvas; padding-right: .75rem; white-space: nowrap; }
.heat td { padding: 1px; }
.heat tbody td:first-of-type { padding-right: .6rem; font-weight: 700; }
.heat button { width: 2.3rem; height: 1.6rem; padding: 0; border: 0; border-radius: 3px; font: inherit; font-size: 11px; color: #14181f; cursor: pointer; }
.h0 { background: #f0793d; } .h1 { background: #f9ae6f; } .h2 { background: #fde0ae; }
.h3 { background: #d9e8f3; } .h4 { background: #abd0e9; } .h5 { background: #74b2de; }
.controls { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin-bottom: .75rem; }
.controls > *, .more { box-sizing: border-box; max-width: 100%; font: inherit; padding: .3rem .5rem; }
.controls input { width: 20rem; }
.more { margin-top: .75rem; }
.list { width: 100%; table-layout: fixed; }
.list tr { border-bottom: 1px solid var(--line); }
.list th, .list td { padding: .35rem .6rem; vertical-align: top; white-space: pre-wrap; }
#findings th:nth-child(1) { width: 4.5rem; } #findings th:nth-child(2) { width: 10.5rem; }
#findings th:nth-child(3), #texts th:nth-child(1), #env th:nth-child(-n + 2) { width: 28%; }
.none { font-style: italic; }
.error, .missing { color: light-dark(#b3261e, #ff8a80); }
.warning, .empty { color: light-dark(#8a5a00, #f5c451); }
@media (max-width: 44rem) {
  body { padding: .5rem 1rem 3rem; }
  .controls > *, .more { font-size: 16px; }
  .controls input { width: 100%; }
  .list thead, .list td:empty { display: none; }
  .list, .list tbody, .list tr, .list td { display: block; }
  .list tr { padding: .5rem 0; }
  .list td { padding: .1rem 0; }
  #findings td:nth-child(-n + 2) { display: inline-block; margin-right: .6rem; }
  #texts td[data-locale]::before { content: attr(data-locale); margin-inline-end: .6rem; color: var(--dim); font-size: 12px; font-style: normal; font-weight: 700; unicode-bidi: isolate; }
}
`;
