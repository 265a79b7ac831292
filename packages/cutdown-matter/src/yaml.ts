import {isAlias, isMap, isScalar, parseDocument, visit, type Document, type Node} from 'yaml'
import {isTimestamp, type DateReader} from './dates.ts'
import {failure, type Problem, type Reading} from './reading.ts'

/** The library searches the whole document for each alias. */
const aliasLimit = 100

export function readYaml(text: string, readDate?: DateReader): Reading {
  const document = parseDocument(text, {
    // Only what JSON can hold, whatever the tags and directives say: a date stays a string.
    schema: 'core',
    resolveKnownTags: false,
    stringKeys: true,
    merge: true,
    prettyErrors: false,
    // The library would compare each key with all before it. `findProblem` keeps a set.
    uniqueKeys: false
  })

  const [error] = document.errors
  if (error?.code === 'RESOURCE_EXHAUSTION') throw new RangeError(error.message)
  if (error) return failure(reasons[error.code] ?? error.message, error.pos[0])
  const problem = findProblem(document) ?? (readDate && readDates(document, readDate))
  if (problem) return {problem}

  const [warning] = document.warnings
  const value: unknown = document.toJS()
  return {value, problem: warning && {reason: warning.message, offset: warning.pos[0]}}
}

/** In place of the library's messages that speak of its own API. */
const reasons: Partial<Record<string, string>> = {
  MULTIPLE_DOCS: 'A meta block holds only one document',
  NON_STRING_KEY: 'A key must be a string; put a value that starts with `{{` in quotes'
}

/** Give each date that has no quotes its value, up to the first that is impossible. */
function readDates(document: Document, readDate: DateReader): Problem | undefined {
  let problem: Problem | undefined
  visit(document, {
    Scalar(role, node) {
      const {source = '', tag, type} = node
      if (role === 'key' || tag || type !== 'PLAIN' || !isTimestamp(source)) return undefined
      node.value = readDate(source)
      if (node.value !== undefined) return undefined
      problem = {reason: `There is no date \`${source}\``, offset: node.range?.[0]}
      return visit.BREAK
    }
  })
  return problem
}

/** The first repeated key, or alias that leads nowhere, to itself, or over the limit. */
function findProblem(document: Document): Problem | undefined {
  const anchors = new Map<string, Node>()
  let aliases = 0
  let problem: Problem | undefined

  function fail(reason: string, node: Node): symbol {
    problem = {reason, offset: node.range?.[0]}
    return visit.BREAK
  }

  visit(document, {
    Node(_, node, ancestors) {
      if (isAlias(node)) {
        const target = anchors.get(node.source)
        if (!target) return fail(`No anchor \`&${node.source}\` stands before this alias`, node)
        if (ancestors.includes(target)) return fail('An alias cannot stand in its own anchor', node)
        if (++aliases > aliasLimit) return fail(`A block may have ${aliasLimit} aliases`, node)
      } else if (node.anchor) {
        anchors.set(node.anchor, node)
      }

      if (!isMap(node)) return undefined
      const keys = new Set<unknown>()
      for (const {key} of node.items) {
        if (!isScalar(key)) continue
        if (keys.has(key.value)) return fail(`The key \`${String(key.value)}\` is repeated`, key)
        keys.add(key.value)
      }
      return undefined
    }
  })
  return problem
}

/** Whether a text is sure to need no quotes. */
export function isPlainYaml(text: string): boolean {
  return /^(?!(?:true|false|null)$)\p{L}(?:[\p{L}\d _.-]*[\p{L}\d])?$/iu.test(text)
}
