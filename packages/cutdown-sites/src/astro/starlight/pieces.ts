import {calloutNames, visitElements} from 'cutdown-rehype/internal'
import type {Element, ElementContent} from 'hast'
import {toString} from 'hast-util-to-string'

/** An element of a kind that Starlight has its own markup for. */
export interface Piece {
  /** The least Markdown that gets this markup. Of the author's text, only code is in it. */
  markdown: string
  /** Put the element's content in that markup. Returns `false` if that is not as expected. */
  fill(markup: Element): boolean
}

/** Stands for a heading's text, which Starlight repeats in the label of its link. */
const placeholder = 'cutdownheading'

/** Starlight's four asides, for each colour of callout. */
const variants: Record<string, string> = {tip: 'tip', warning: 'caution', danger: 'danger'}
const ownVariant = /^(note|tip|caution|danger)$/

export function headingPiece(heading: Element, text: string): Piece {
  return {
    markdown: `${'#'.repeat(Number(heading.tagName[1]))} ${placeholder}`,
    fill(wrapper) {
      const index = wrapper.children.findIndex((node) => isElement(node, heading.tagName))
      // The site has turned heading links off.
      if (index === -1) return false
      visitElements(wrapper, ({children, properties}) => {
        if (properties.href) properties.href = `#${String(heading.properties.id)}`
        for (const node of children) {
          if (node.type === 'text') node.value = node.value.replaceAll(placeholder, () => text)
        }
      })
      wrapper.children[index] = heading
      return true
    }
  }
}

/** For what `callouts` makes of `:::note` and its kin. */
export function asidePiece(aside: Element): Piece | undefined {
  const {className: classes, icon, dataIcon = icon, ...properties} = aside.properties
  delete properties.role
  const [kind, named, ...ownClasses] = Array.isArray(classes) ? classes.map(String) : []
  const title = aside.children.find((node) => isElement(node, 'p'))
  if (kind !== 'callout' || !named || !title) return undefined

  const name = named.slice('callout-'.length)
  const [colour = ''] = Object.entries(calloutNames).find(([, all]) => all.includes(name)) ?? []
  const variant = ownVariant.test(name) ? name : (variants[colour] ?? 'note')
  const attributes = /^[\w:.-]+$/.test(String(dataIcon ?? '')) ? `{icon="${String(dataIcon)}"}` : ''

  return {
    markdown: `:::${variant}${attributes}\n${variant}\n:::`,
    fill(markup) {
      const label = markup.children.find((node) => isElement(node, 'p'))
      const content = markup.children.find((node) => isElement(node, 'div'))
      if (markup.tagName !== 'aside' || !label || !content) return false
      // A title that the author did not write has no position. Starlight has its own, translated.
      if (title.position || variant !== name) {
        label.children = [
          ...label.children.filter((node) => isElement(node, 'svg')),
          ...title.children
        ]
        markup.properties.ariaLabel = toString(title).trim()
      }
      content.children = aside.children.slice(aside.children.indexOf(title) + 1)
      const className = [markup.properties.className ?? [], ownClasses].flat().map(String)
      markup.properties = {...properties, ...markup.properties, className}
      return true
    }
  }
}

/** For a code block that no plugin has highlighted. */
export function codePiece(pre: Element): Piece | undefined {
  const [code, ...others] = pre.children
  if (!isElement(code, 'code') || others.length > 0) return undefined
  if (code.children.some((node) => node.type !== 'text')) return undefined

  const properties = {...pre.properties}
  // Expressive Code reads these from `meta`.
  for (const name of ['title', 'dataHighlight', 'dataMeta']) delete properties[name]
  const language = /(?:^|,)language-([^,]+)/.exec(String(code.properties.className))?.[1]
  const {meta} = (code.data ?? {}) as {meta?: string}
  const info = meta ? `${language ?? 'text'} ${meta}` : (language ?? '')

  const value = toString(code).replace(/\n$/, '')
  const longestRun = value.match(/~+/g)?.reduce((most, run) => Math.max(most, run.length), 0) ?? 0
  const fence = '~'.repeat(Math.max(3, longestRun + 1))
  return {
    // The opening line is one line, in which Markdown reads escapes.
    markdown: `${fence} ${info.replace(/[\\&]/g, '\\$&').replace(/[\r\n]/g, ' ')}\n${value}\n${fence}`,
    fill(markup) {
      const className = [markup.properties.className ?? [], properties.className ?? []].flat()
      markup.properties = {...properties, ...markup.properties, className}
      return true
    }
  }
}

function isElement(node: ElementContent | undefined, tagName: string): node is Element {
  return node?.type === 'element' && node.tagName === tagName
}
