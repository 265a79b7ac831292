/** The look of `--standalone`. It follows the reader's choice of light or dark. */
export const stylesheet = `
:root { color-scheme: light dark; --text: #1f2429; --soft: #57606a; --page: #fff; --well: #f3f5f7; --rule: #d3d9df; --link: #0b5cad }
@media (prefers-color-scheme: dark) {
  :root { --text: #dde2e7; --soft: #9da7b1; --page: #15181c; --well: #20252b; --rule: #3a424b; --link: #7db8f5 }
}
body { max-width: 46rem; margin: 0 auto; padding: 1.5rem 1.25rem 4rem; color: var(--text); background: var(--page); font: 1.0625rem/1.6 system-ui, sans-serif; overflow-wrap: break-word }
h1, h2, h3, h4, h5, h6 { margin: 1.6em 0 .5em; line-height: 1.25 }
main > :first-child { margin-top: .5em }
a { color: var(--link) }
img, video { max-width: 100%; height: auto }
code { padding: .1em .3em; border-radius: .25em; background: var(--well); font: .875em/1.5 ui-monospace, Menlo, Consolas, monospace }
pre { padding: .8em 1em; border-radius: .4em; background: var(--well); line-height: 1.35; overflow-x: auto }
pre code { padding: 0 }
blockquote, .note, .tip, .warning { margin: 1em 0; padding: .01em 1em; border-inline-start: .25em solid var(--rule) }
blockquote { color: var(--soft) }
.note, .tip, .warning { border-color: var(--link); background: var(--well) }
.warning { border-color: #c98a12 }
table { display: block; margin: 1em 0; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-x: auto }
th, td { padding: .35em .8em; border: 1px solid var(--rule) }
th { background: var(--well) }
th:not([align]) { text-align: start }
hr { margin: 2em 0; border: 0; border-top: 1px solid var(--rule) }
.task-list-item { list-style: none }
.task-list-item input { margin-inline: -1.4em .3em }
.file-group { display: flex; flex-wrap: wrap; align-items: start; gap: .75em; margin: 1em 0 }
.footnotes { margin-top: 3em; border-top: 1px solid var(--rule); color: var(--soft); font-size: .9em }
.sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%) }
@media print { pre { white-space: pre-wrap } }
`
