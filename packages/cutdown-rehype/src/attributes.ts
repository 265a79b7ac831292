import type {Attribute, Attributed} from 'cutdown-ast'
import type {Element, Properties} from 'hast'
import {find, html, type Info as FullInfo} from 'property-information'
import {warn} from './report.ts'
import type {State} from './state.ts'
import {prefixId} from './untrusted.ts'

type Info = Partial<FullInfo> & Pick<FullInfo, 'attribute' | 'property'>

/** What `#a` and `.b` set. For them the command need not load the tables of all attributes. */
const shorthands = new Map<string, Info>([
  ['id', {attribute: 'id', property: 'id'}],
  ['class', {attribute: 'class', property: 'className', spaceSeparated: true}]
])

const safeKey = /^(?:id|class|title|lang|dir|role|(?:aria|data)-.+)$/
/** Roles and the other ARIA attributes can hide content, raise alerts, or take over the page's. */
const untrustedKey = /^(?:id|class|title|lang|dir|aria-(?:label|labelledby|describedby))$/
const media = new Set(['audio', 'img', 'video'])

/** Give an element a node's attributes. Classes are added to those that it has. */
export function applyAttributes(state: State, node: Attributed, target: Element): void {
  const {properties, tagName} = target
  const {allowDangerousAttributes, untrusted} = state.settings
  const isTrusted = allowDangerousAttributes && !untrusted

  for (const attribute of node.attributes ?? []) {
    const {key, value} = untrusted ? confine(attribute, tagName, state.idPrefix) : attribute
    const passes = isTrusted || safeKey.test(key) || isSize(key, tagName)
    const info = (passes && describe(key)) || find(html, `data-${key.toLowerCase()}`)
    const present = properties[info.property]
    const wanted = toProperty(info, value)

    if (info.property === 'className') {
      properties.className = [...new Set([...words(present), ...words(value)])]
    } else if (present === undefined || isTrusted) {
      properties[info.property] = wanted
    } else if (String(present) !== String(wanted)) {
      const reason = `The element already has \`${info.attribute}\``
      warn(
        state,
        node,
        'attributes-dropped',
        reason,
        `The value of \`${attribute.key}\` is dropped.`
      )
    }
  }
}

function isSize(key: string, tagName: string): boolean {
  return (key === 'width' || key === 'height') && media.has(tagName)
}

/** A stranger's attribute, with a prefix on each name that the page's styles or scripts could know. */
function confine({key, value}: Attribute, tagName: string, prefix: string): Attribute {
  if (!untrustedKey.test(key) && !isSize(key, tagName)) {
    return {key: `data-${prefix}${key.replace(/^data-/, '')}`, value}
  }
  if (key === 'id') return {key, value: value && prefixId(String(value), prefix)}
  if (key !== 'class' && !key.endsWith('by')) return {key, value}
  // A browser also ends a name at a form feed, which Cutdown reads as text.
  const names = words(value).flatMap((word) => word.match(/[^\t\n\f\r ]+/g) ?? [])
  return {
    key,
    value: names.map((name) => (key === 'class' ? prefix + name : prefixId(name, prefix)))
  }
}

/** Nothing for a name such as `constructor`, on which hast's tools would throw. */
function describe(key: string): Info | undefined {
  const name = key.toLowerCase()
  return name in Object.prototype ? undefined : (shorthands.get(name) ?? find(html, name))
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
