import type {Attribute, Attributed} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import type {HastState} from 'cutdown-rehype'

/** A node's attributes, sorted by how they reach its component. */
export interface SortedAttributes {
  /** Those that the page's styles and scripts can know, which the bridge makes safe. */
  forElement: Attribute[]
  props: Record<string, string>
}

/** These steer React, or run code in an element that they are spread on. HTML ignores their case. */
const reservedKey =
  /^(?:children|ref|key|style|srcdoc|(?:dangerouslyset)?innerhtml|outerhtml|__.*|on(?!(?:ce|e|line|ly)$).+)$/i
const urlKey = /(?:href|src|url)$/i
const urlListKey = /^(?:ping|(?:image)?srcset)$/i
/** No URL is expected here, so that a title such as "JavaScript: a guide" passes. */
const proseKey =
  /^(?:alt|aria-.+|caption|description|heading|label|placeholder|summary|text|title)$/

/** Turn attributes into string props. Each that is left out gets a message. */
export function sortAttributes(
  state: HastState,
  node: Attributed,
  untrusted: boolean
): SortedAttributes {
  const forElement: Attribute[] = []
  const props: Record<string, string> = {}

  for (const {key, value} of node.attributes ?? []) {
    if (reservedKey.test(key) || key in Object.prototype) {
      report(state.file, {
        code: 'attributes-dropped',
        reason: `An attribute cannot set the prop \`${key}\` of a component`,
        note: 'It is left out. Give it another name.',
        place: node.position
      })
    } else if (/^class(?:name)?$/i.test(key)) {
      forElement.push({key: 'class', value})
    } else if (key === 'id' || (untrusted && /^(?:id|role)$|[-:]/i.test(key))) {
      forElement.push({key, value})
    } else {
      const text = checked(state, node, key, [value].flat().join(' '))
      if (text !== undefined) props[key] = text
    }
  }
  return {forElement, props}
}

/** A component may take any prop for a URL. Only one whose name says so is also percent-encoded. */
function checked(
  state: HastState,
  node: Attributed,
  key: string,
  text: string
): string | undefined {
  if (proseKey.test(key)) return text
  if (urlKey.test(key)) return state.safeUrl(text, node)
  const urls = urlListKey.test(key) ? text.split(/,?\s+/) : [text]
  return urls.every((url) => state.safeUrl(url, node) !== undefined) ? text : undefined
}
