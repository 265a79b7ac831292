/** The look of `--standalone`. On a screen, it follows the reader's choice of light or dark. */
export const stylesheet = `
:root { color-scheme: light dark; --text: #1f2429; --soft: #57606a; --page: #fff; --well: #f3f5f7; --rule: #d3d9df; --link: #0b5cad }
@media screen and (prefers-color-scheme: dark) {
  :root { --text: #dde2e7; --soft: #9da7b1; --page: #15181c; --well: #20252b; --rule: #3a424b; --link: #7db8f5 }
}
body { max-width: 46rem; margin: 0 auto; padding: 1.5rem 1.25rem 4rem; color: var(--text); background: var(--page); font: 1.0625rem/1.6 system-ui, sans-serif; overflow-wrap: break-word }
h1, h2, h3, h4, h5, h6 { margin: 1.6em 0 .5em; line-height: 1.25 }
main > :first-child { margin-top: .5em }
a[href] { color: var(--link) }
img, video { max-width: 100%; height: auto }
code { padding: .1em .3em; border-radius: .25em; background: var(--well); font: .875em/1.5 ui-monospace, Menlo, Consolas, monospace }
pre { padding: .8em 1em; border-radius: .4em; background: var(--well); line-height: 1.35; overflow-x: auto }
pre code { padding: 0 }
blockquote { margin: 1em 0; padding: .01em 1em; border-inline-start: .25em solid var(--rule); color: var(--soft) }
figure { margin: 1em 0 }
figcaption { color: var(--soft) }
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
.toc { margin: 1.5em 0; padding: .8em 1.2em; border: 1px solid var(--rule); border-radius: .4em; font-size: .95em }
.toc-title { margin: 0 0 .3em; font-weight: 600 }
.toc ol { margin: 0; padding: 0; list-style: none }
.toc ol ol { padding-inline-start: 1.2em }
.toc a:not(:hover) { text-decoration: none }
@page { margin: 2cm }
@media print {
  :root { color-scheme: light }
  body { max-width: none; padding: 0; font-size: 11pt }
  h1, h2, h3, h4, h5, h6, figcaption, .callout-title { break-after: avoid }
  tr, img { break-inside: avoid }
  pre { border: 1px solid var(--rule); white-space: pre-wrap; overflow-wrap: anywhere }
  table { display: table }
  td { overflow-wrap: anywhere }
}
`

/** The colours for the classes of highlight.js. */
export const codeStylesheet = `
:root { --keyword: #b3265e; --string: #1a6b35; --number: #9a4a00; --name: #5b3fc4; --key: #0b5cad }
@media screen and (prefers-color-scheme: dark) {
  :root { --keyword: #f58fb4; --string: #8fd6a0; --number: #f2b675; --name: #c3b0fa; --key: #7db8f5 }
}
.hljs-comment, .hljs-quote, .hljs-meta { color: var(--soft) }
.hljs-keyword, .hljs-doctag, .hljs-name, .hljs-selector-tag, .hljs-template-tag, .hljs-deletion { color: var(--keyword) }
.hljs-string, .hljs-regexp, .hljs-code, .hljs-link, .hljs-addition { color: var(--string) }
.hljs-number, .hljs-literal, .hljs-symbol, .hljs-bullet, .hljs-variable, .hljs-template-variable { color: var(--number) }
.hljs-title, .hljs-section, .hljs-type, .hljs-selector-id, .hljs-selector-class { color: var(--name) }
.hljs-attr, .hljs-attribute, .hljs-built_in, .hljs-selector-attr, .hljs-selector-pseudo { color: var(--key) }
.hljs-subst { color: var(--text) }
.hljs-emphasis { font-style: italic }
.hljs-strong, .hljs-section { font-weight: 600 }
`

/** What a page adds to Temml's own styles. Only a font made for math can stretch brackets. */
export const mathStylesheet = `
math { font-family: 'Cambria Math', 'STIX Two Math', 'Latin Modern Math', 'Noto Sans Math', 'DejaVu Math TeX Gyre', math }
div.math { margin: 1em 0; padding: .25em 0; break-inside: avoid }
@media screen { div.math { overflow: auto hidden } }
.tex-error { text-decoration: underline wavy #e5484d }
`
