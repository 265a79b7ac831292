import type {Attribute} from 'cutdown-ast'
import type {Attributes} from '../attributes.ts'

/** Classes that were typed as `class=`, which a later `.class` displaces. */
const classKeys = new WeakSet<Attribute>()

export function noteClassKeys({given}: Attributes): void {
  for (const {byKey, classKey} of given.values()) {
    const attribute = classKey && byKey.get('class')
    if (attribute) classKeys.add(attribute)
  }
}

/** The attributes of a node that got some on both sides of a cut: the first value of a key wins. */
export function joinAttributes(
  before: readonly Attribute[],
  after: readonly Attribute[]
): Attribute[] {
  const joined = before.slice()
  for (const attribute of after) {
    const {key, value} = attribute
    const index = before.findIndex((other) => other.key === key)
    const first = before[index]
    if (!first) {
      joined.push(attribute)
    } else if (Array.isArray(first.value) && !classKeys.has(attribute)) {
      joined[index] = classKeys.has(first) ? attribute : {key, value: first.value.concat(value)}
    }
  }
  return joined
}
