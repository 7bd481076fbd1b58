/** The page's whole style: light and dark, one column on a phone, a side bar where there is room. */
export const STYLE = `
:root { color-scheme: light dark; --text: #1d2430; --soft: #566173; --page: #fff; --panel: #f3f5f8; --rule: #dfe3ea; --accent: #0a5cc2; }
@media (prefers-color-scheme: dark) {
  :root { --text: #e3e7ee; --soft: #a0aaba; --page: #12161d; --panel: #1d232d; --rule: #2f3846; --accent: #7db4ff; }
}
* { box-sizing: border-box; }
body { max-width: 70rem; margin: 0 auto; padding: 1.5rem 1rem 4rem; background: var(--page); color: var(--text); font: 1rem/1.55 system-ui, sans-serif; overflow-wrap: anywhere; }
code, pre { font: 0.9em/1.5 ui-monospace, Menlo, Consolas, monospace; }
pre { margin: 0.75rem 0; padding: 0.75rem 1rem; border-radius: 0.5rem; background: var(--panel); white-space: pre-wrap; }
pre code { font-size: 1em; }
a { color: var(--accent); text-decoration: none; }
a:hover, a:focus-visible { text-decoration: underline; }
h1, h2, h3 { margin: 2rem 0 0.5rem; line-height: 1.25; }
h1 { margin-top: 0; font-size: 2rem; }
h1 small { color: var(--soft); font-size: 1rem; font-weight: 400; }
h1 a, h2 a, h3 a { color: inherit; }
h2 { font-size: 1.3rem; }
h3 { font-size: 1.05rem; }
section + section { margin-top: 3rem; border-top: 2px solid var(--rule); }
p { margin: 0.5rem 0; white-space: pre-wrap; }
dl { margin: 0.5rem 0; }
dl > div { padding: 0.6rem 0.25rem; border-top: 1px solid var(--rule); }
dl > div:target { background: var(--panel); }
dt var { color: var(--soft); }
dd { margin: 0; }
dd p { margin: 0 0 0.25rem; }
.notes { display: flex; flex-wrap: wrap; gap: 0.3rem; margin: 0.25rem 0; padding: 0; list-style: none; }
.notes li { padding: 0.05rem 0.5rem; border-radius: 0.4rem; background: var(--panel); color: var(--soft); font-size: 0.85rem; }
nav ul { display: flex; flex-wrap: wrap; gap: 0.3rem 1rem; margin: 0 0 1.5rem; padding: 0; font-size: 0.9rem; list-style: none; }
@media (min-width: 46rem) {
  dl > div { display: grid; grid-template-columns: 16rem 1fr; gap: 1rem; }
}
@media (min-width: 62rem) {
  body { display: grid; grid-template-columns: 12rem minmax(0, 1fr); gap: 2.5rem; padding-top: 3rem; }
  nav ul { position: sticky; top: 3rem; flex-flow: column; max-height: calc(100vh - 6rem); overflow-y: auto; }
}
`;
