/** The keywords of JSON Schema that say what to type. */
interface Keywords {
  $ref?: string
  description?: string
  type?: string | string[]
  const?: unknown
  enum?: unknown[]
  allOf?: unknown[]
  anyOf?: unknown[]
  oneOf?: unknown[]
  then?: unknown
  else?: unknown
  items?: unknown
  properties?: Record<string, unknown>
  required?: string[]
}

export interface Choice {
  value: unknown
  description?: string | undefined
}

/** What a JSON Schema says about one value, or about its items if it is a list. */
export class ValueSchema {
  readonly #root: unknown
  /** Every subschema that may apply. */
  readonly #parts: Keywords[] = []

  constructor(root: unknown, schemas: readonly unknown[] = [root]) {
    this.#root = root
    // A set, since references may lead in a circle.
    const queue = new Set(schemas)
    for (const schema of queue) {
      if (typeof schema !== 'object' || schema === null) continue
      const part: Keywords = schema
      this.#parts.push(part)
      const {allOf, anyOf, oneOf, items} = part
      const inner = [this.#resolve(part.$ref), allOf, anyOf, oneOf, part.then, part.else, items]
      for (const each of inner.flat()) queue.add(each)
    }
  }

  get description(): string | undefined {
    return this.#parts.find(({description}) => description)?.description
  }

  get isList(): boolean {
    return this.#parts.some(({type, items}) => type === 'array' || items)
  }

  /** A key that is required counts, even if nothing else is said of it. */
  get keys(): string[] {
    const keys = this.#parts.flatMap(({required = [], properties = {}}) =>
      required.concat(Object.keys(properties).filter((key) => properties[key] !== false))
    )
    return [...new Set(keys)]
  }

  get choices(): Choice[] {
    const choices = this.#parts.flatMap((part): Choice[] => {
      if (part.const !== undefined) return [{value: part.const, description: part.description}]
      const values = part.enum ?? ([part.type].flat().includes('boolean') ? [true, false] : [])
      return values.map((value) => ({value}))
    })
    return [...new Map(choices.map((choice) => [choice.value, choice])).values()]
  }

  requires(key: string): boolean {
    return this.#parts.some(({required}) => required?.includes(key))
  }

  at(key: string): ValueSchema {
    const schemas = this.#parts.map(({properties}) => properties?.[key])
    return new ValueSchema(this.#root, schemas)
  }

  /** Follow a JSON pointer, such as `#/$defs/kind`. */
  #resolve(reference: string | undefined): unknown {
    const [start, ...steps] = reference?.split('/') ?? []
    if (start !== '#') return undefined
    return steps
      .map((step) => decodeURIComponent(step).replaceAll('~1', '/').replaceAll('~0', '~'))
      .reduce((value, key) => (value as Record<string, unknown> | undefined)?.[key], this.#root)
  }
}
