/** Coverage runs from orange to blue, which people with any colour vision can tell apart. */
export const pageStyle = `
:root { color-scheme: light dark; --line: #8884; --dim: light-dark(#5c6370, #a0a7b4); }
body { font: 14px/1.45 system-ui, sans-serif; max-width: 90rem; margin: 0 auto; padding: 1rem 1.5rem 4rem; }
h1 { margin-bottom: 0; }
h2 { margin-top: 2.5rem; }
p, output, .none { color: var(--dim); }
nav a { margin-right: 1rem; }
table { border-collapse: collapse; }
th { text-align: start; }
.scroll { overflow: auto; max-height: 75vh; }
#heat thead th { position: sticky; top: 0; background: Canvas; vertical-align: bottom; font-weight: 500; }
#heat thead span { writing-mode: vertical-rl; rotate: 180deg; padding: .4rem .5rem; white-space: nowrap; }
#heat tbody th { padding-right: .75rem; white-space: nowrap; }
#heat td { padding: 1px; }
#heat td:first-of-type { padding-right: .6rem; font-weight: 700; }
#heat button { width: 2.3rem; height: 1.6rem; padding: 0; border: 0; border-radius: 3px; font: inherit; font-size: 11px; color: #14181f; cursor: pointer; }
.h0 { background: #f0793d; } .h1 { background: #f9ae6f; } .h2 { background: #fde0ae; }
.h3 { background: #d9e8f3; } .h4 { background: #abd0e9; } .h5 { background: #74b2de; }
.controls { display: flex; flex-wrap: wrap; gap: .5rem; align-items: center; margin-bottom: .75rem; }
.controls > *, .more { font: inherit; padding: .3rem .5rem; }
.controls input { width: 20rem; max-width: 100%; }
.more { margin-top: .75rem; }
.list { width: 100%; table-layout: fixed; }
.list th, .list td { padding: .35rem .6rem; border-bottom: 1px solid var(--line); vertical-align: top; white-space: pre-wrap; overflow-wrap: anywhere; }
#findings th:nth-child(1) { width: 4.5rem; } #findings th:nth-child(2) { width: 10.5rem; }
#findings th:nth-child(3), #texts th:nth-child(1) { width: 28%; }
.code { font: 12px/1.6 ui-monospace, monospace; }
.none { font-style: italic; }
.error, .missing { color: light-dark(#b3261e, #ff8a80); }
.warning, .empty { color: light-dark(#8a5a00, #f5c451); }
`;
