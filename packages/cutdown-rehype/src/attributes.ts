import type {Attributed} from 'cutdown-ast'
import type {Element, Properties} from 'hast'
import {find, html, type Info} from 'property-information'
import {warn} from './report.ts'
import type {State} from './state.ts'

const safeKey = /^(?:id|class|title|lang|dir|role|(?:aria|data)-.+)$/
const media = new Set(['audio', 'img', 'video'])

/** Give an element a node's attributes. Classes are added to those that it has. */
export function applyAttributes(state: State, node: Attributed, target: Element): void {
  const {properties, tagName} = target
  const isTrusted = state.settings.allowDangerousAttributes

  for (const {key, value} of node.attributes ?? []) {
    const passes = isTrusted || isSafe(key, tagName)
    const info = (passes && describe(key)) || find(html, `data-${key.toLowerCase()}`)
    const present = properties[info.property]
    const wanted = toProperty(info, value)

    if (info.property === 'className') {
      properties.className = [...new Set([...words(present), ...words(value)])]
    } else if (present === undefined || isTrusted) {
      properties[info.property] = wanted
    } else if (String(present) !== String(wanted)) {
      const reason = `The element already has \`${info.attribute}\``
      warn(state, node, 'attributes-dropped', reason, `The value of \`${key}\` is dropped.`)
    }
  }
}

function isSafe(key: string, tagName: string): boolean {
  return safeKey.test(key) || ((key === 'width' || key === 'height') && media.has(tagName))
}

/** Nothing for a name such as `constructor`, on which hast's tools would throw. */
function describe(key: string): Info | undefined {
  const name = key.toLowerCase()
  return name in Object.prototype ? undefined : find(html, name)
}

/** A value in the form that hast gives this property. */
function toProperty(info: Info, value: string | string[]): Properties[string] {
  if (info.spaceSeparated) return words(value)
  if (value === '' && (info.boolean || info.overloadedBoolean)) return true
  if (info.number && String(Number(value)) === value) return Number(value)
  return value.slice()
}

/** The words of a property such as `className`. */
export function words(value: Properties[string]): string[] {
  if (Array.isArray(value)) return value.map(String)
  return typeof value === 'string' ? (value.match(/[^ \t]+/g) ?? []) : []
}
