import {isAlias, isMap, isScalar, parseDocument, visit, type Document, type Node} from 'yaml'
import {failure, type Problem, type Reading} from './reading.ts'

/** The library searches the whole document for each alias. */
const aliasLimit = 100

export function readYaml(text: string): Reading {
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
  const problem = findProblem(document)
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
