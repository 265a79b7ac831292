import {calloutNames} from 'cutdown-ast/internal'

const colours: Record<string, string> = {
  note: '#2f7de1',
  tip: '#2a9d55',
  important: '#9061e8',
  warning: '#c98a12',
  danger: '#e5484d'
}

/**
 * The text of `cutdown/callouts.css`.
 *
 * Each colour is mixed with the page's own, so it suits a light or dark page however that is set.
 */
export const calloutsStylesheet: string = /* @__PURE__ */ createStylesheet()

function createStylesheet(): string {
  const accents = Object.entries(colours).map(([kind, colour]) => {
    const selectors = calloutNames[kind]?.map((name) => `.callout-${name}`) ?? []
    return `${selectors.join(', ')} { --callout-accent: ${colour} }`
  })

  return `.callout, .callout-tabs, .callout-code { --callout-accent: #848d97; --callout-rule: color-mix(in srgb, currentColor 22%, transparent); margin: 1em 0 }
${accents.join('\n')}
.callout { padding: .7em 1em; border-inline-start: .25em solid var(--callout-accent); border-radius: .25em; background: color-mix(in srgb, var(--callout-accent) 10%, transparent) }
.callout > :last-child, .callout-tab > :last-child { margin-bottom: 0 }
.callout > .callout-title { margin: 0; color: color-mix(in srgb, var(--callout-accent) 50%, currentColor); font-weight: 600 }
.callout > .callout-title + * { margin-top: .4em }
summary.callout-title { cursor: pointer }
.callout-tabs { --callout-accent: ${colours.note}; padding: 0 1em 1em; border: 1px solid var(--callout-rule); border-radius: .4em }
.callout-tab > summary { padding: .5em 0; font-weight: 600 }
@supports selector(::details-content) {
  @media screen {
    .callout-tabs { display: flex; flex-wrap: wrap; column-gap: 1.5em }
    .callout-tabs > *, .callout-tabs > .callout-tab::details-content { order: 1; flex: 1 0 100%; min-width: 0 }
    .callout-tabs > .callout-tab { display: contents }
    .callout-tabs > .callout-tab > summary { display: block }
    .callout-tabs > .callout-tab[open] > summary { border-bottom: 2px solid var(--callout-accent); pointer-events: none }
  }
}
.callout-code { border: 1px solid var(--callout-rule); border-radius: .4em; overflow: hidden }
.callout-code > figcaption { padding: .4em 1em; border-bottom: 1px solid var(--callout-rule); font: .85em/1.5 ui-monospace, Menlo, Consolas, monospace }
.callout-code > pre { margin: 0; border: 0; border-radius: 0 }
:is(em, strong):is(.mark, .sup, .sub, .ins) { font-style: inherit; font-weight: inherit }
:is(em, strong).mark { background: color-mix(in srgb, #f5c518 40%, transparent) }
:is(em, strong).ins { text-decoration: underline }
:is(em, strong):is(.sup, .sub) { font-size: .75em; line-height: 0; vertical-align: super }
:is(em, strong).sub { vertical-align: sub }
code.kbd { padding: .1em .35em; border: 1px solid color-mix(in srgb, currentColor 35%, transparent); border-radius: .25em; font: .85em ui-monospace, Menlo, Consolas, monospace }
span.br { display: block }
[data-align=center], div.center { text-align: center }
[data-align=right] { text-align: right }
div.definition { margin-inline-start: 2em }
div.figcaption { font-size: .9em }
div.table > div.row { display: table-row }
div.table > div.row > div.cell { display: table-cell; padding: 0 .8em; border: 1px solid color-mix(in srgb, currentColor 22%, transparent); vertical-align: top }
@media print { :is(.callout, .callout-tab)::details-content { content-visibility: visible } }
`
}
