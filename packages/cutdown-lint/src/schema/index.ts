// Shared among the Cutdown packages, and not public API. It is an entry of its own, so that the
// command loads it, and the readers of YAML and TOML with it, only if there is a schema.
import type {Rule} from '../finding.ts'
import {compile} from './compile.ts'
import {checkMarkup} from './markup.ts'
import {checkMeta} from './meta.ts'

/** `lint` is often called many times with one schema, and compiling takes far longer than it. */
let latest: {json: string; rule: Rule} | undefined

/**
 * The rule that holds documents to a schema, if there is one.
 *
 * @throws A `TypeError` if the schema is wrong.
 */
export function schemaRuleOf(schema: unknown): Rule | undefined {
  if (schema === undefined || schema === null) return undefined
  const json = JSON.stringify(schema)
  if (latest && latest.json === json) return latest.rule

  const compiled = compile(structuredClone(schema))
  const rule: Rule = function* (context) {
    if (compiled.meta) yield* checkMeta(compiled.meta, context)
    yield* checkMarkup(compiled, context)
  }
  latest = {json, rule}
  return rule
}
