import type {Meta, Nodes, Page, Variable} from 'cutdown-ast'
import {findMeta} from 'cutdown-ast/internal'
import {ownValue} from './build.ts'
import type {ToHastOptions} from './options.ts'
import {warn} from './report.ts'

/** A long value that is used many times would turn a small document into gigabytes. */
const outputLimit = 16 * 1024 * 1024

type Options = Pick<ToHastOptions, 'file' | 'variables'>

/** The values of one document's variables. */
export class Variables {
  readonly #options: Options
  readonly #given: unknown
  readonly #firstPage: Page | undefined
  readonly #metas = new Map<Page, Meta | undefined>()
  readonly #lists = new Map<unknown[], string | undefined>()
  #room = outputLimit

  constructor(tree: Nodes, options: Options) {
    const {file, variables} = (this.#options = options)
    this.#given = typeof variables === 'function' ? variables(file ?? undefined) : variables
    this.#firstPage = tree.type === 'Document' ? tree.children[0] : undefined
  }

  /** The text of a variable that stands on `page`; or nothing, and a message. */
  resolve(node: Variable, page: Page | undefined): string | undefined {
    const {key} = node
    const metas = [this.#metaOf(page), this.#metaOf(this.#firstPage)]
    const value =
      lookUp(this.#given, key) ??
      lookUp(metas[0]?.data?.matter, key) ??
      lookUp(metas[1]?.data?.matter, key) ??
      lookUp(this.#options.file?.data.matter, key)
    const text = Array.isArray(value) ? this.#listText(value) : scalarText(value)

    if (text === undefined) {
      const [reason, remedy] = explain(key, value, metas)
      warn(this.#options, node, 'undefined-variable', reason, `It is printed as typed. ${remedy}`)
      return undefined
    }
    if (text.length > this.#room) {
      const reason = `The variables of a document may print at most ${outputLimit} UTF-16 units`
      warn(this.#options, node, 'variable-limit', reason, 'This one is printed as typed.')
      return undefined
    }
    this.#room -= text.length
    return text
  }

  #metaOf(page: Page | undefined): Meta | undefined {
    if (!page) return undefined
    if (!this.#metas.has(page)) this.#metas.set(page, findMeta(page.children))
    return this.#metas.get(page)
  }

  #listText(list: unknown[]): string | undefined {
    if (!this.#lists.has(list)) {
      const texts = list.map(scalarText)
      this.#lists.set(list, texts.includes(undefined) ? undefined : texts.join(', '))
    }
    return this.#lists.get(list)
  }
}

/** The value of the key `a.b`, or else of `b` inside `a`. */
function lookUp(values: unknown, key: string): unknown {
  const whole = field(values, key)
  return whole === undefined && key.includes('.') ? key.split('.').reduce(field, values) : whole
}

function field(value: unknown, key: string): unknown {
  if (typeof value !== 'object' || value === null) return undefined
  return ownValue(value as Record<string, unknown>, key)
}

function scalarText(value: unknown): string | undefined {
  switch (typeof value) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
      return String(value)
    default:
      // In UTC, so that a bare date is the same day in every time zone.
      return value instanceof Date && !Number.isNaN(value.getTime())
        ? value.toISOString().replace('T00:00:00.000Z', '')
        : undefined
  }
}

/** Why a variable has no text, and what to do about it. */
function explain(key: string, value: unknown, metas: Array<Meta | undefined>): [string, string] {
  if (value !== undefined && value !== null) {
    return [`The value of \`${key}\` is not text`, `Name a part of it, as in \`{{${key}.name}}\`.`]
  }
  if (metas.some((meta) => meta && !meta.data?.matter)) {
    const reason = `The variable \`${key}\` has no value, and \`cutdownMatter\` has not read the Meta`
    return [reason, 'Add `.use(cutdownMatter)` before `cutdownRehype`.']
  }
  return [`The variable \`${key}\` has no value`, 'Set it in Meta, or in the option `variables`.']
}
