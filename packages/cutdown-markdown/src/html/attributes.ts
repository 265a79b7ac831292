import type {Attribute} from 'cutdown-ast'
import type {Reading} from '../reading.ts'
import {attribute} from '../syntax/attribute-list.ts'
import {valueOfCode} from './jsx.ts'
import {componentPrefix, type Element, type HtmlSource} from './parse.ts'

const vueShorthands: Record<string, string> = {':': 'v-bind:', '@': 'v-on:', '#': 'v-slot:'}

/** The attributes of an element. Those of a component keep the letter case of their names. */
export function attributesOf(element: Element, source: HtmlSource, reading: Reading): Attribute[] {
  const isComponent = element.tagName.startsWith(componentPrefix)
  const unreadable: string[] = []
  const result = element.attrs.flatMap(({name, value}) => {
    const range = element.sourceCodeLocation?.attrs?.[name]
    const typed = range ? source.slice(range) : name
    const typedName = isComponent || name === 'classname' ? typed.slice(0, name.length) : name
    const key = typedName.replace(/^[:@#]/, (sign) => vueShorthands[sign] ?? sign)
    if (!/^[A-Za-z_][\w:.-]*$/.test(key) || typed.startsWith('{')) {
      unreadable.push(typed)
      return []
    }
    const code = /^=(\{[^]*\})$/.exec(typed.slice(name.length))?.[1]
    const found = attribute(
      key === 'className' ? 'class' : key,
      code ? (valueOfCode(code.slice(1, -1), reading) ?? code) : source.restore(value)
    )
    const isEmpty = (found.key === 'class' || key === 'id') && found.value.length === 0
    return key === 'markdown' || isEmpty ? [] : found
  })
  // JSX's `{...props}`, or a template tag in the place of an attribute.
  return unreadable.length > 0 ? [...result, attribute('attributes', unreadable.join(' '))] : result
}
