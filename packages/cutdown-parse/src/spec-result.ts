import {toSpecAst, type SpecNode} from 'cutdown-ast'
import type {FromCutdownOptions} from './options.ts'
import {parse} from './parse.ts'
import {edition, profileOf, type Profile} from './profile.ts'

/** A message, as the specification has it. */
export interface SpecDiagnostic {
  code: string
  level: 'warning' | 'error'
  message: string
  recovery: string
  span: {start_line: number; start_col: number; end_line: number; end_col: number}
}

/** The specification's canonical result. */
export interface SpecResult {
  ast: SpecNode
  cutdown_version: string
  diagnostics: SpecDiagnostic[]
  profile: Profile
}

/**
 * Parse Cutdown into the canonical result. Its keys are sorted, so `JSON.stringify` gives the
 * canonical text. Messages that the specification has no code for reach only `options.file`.
 *
 * @throws As `fromCutdown` does.
 */
export function toSpecResult(
  source: string | Uint8Array,
  options?: FromCutdownOptions | null
): SpecResult {
  const {tree, problems, lines} = parse(source, options ?? {})
  const diagnostics = problems
    .filter(({code}) => code.startsWith('CDN-'))
    .map((problem): SpecDiagnostic => {
      const {start, end} = lines.position(problem.start, problem.end)
      return {
        code: problem.code,
        level: options?.strict ? 'error' : 'warning',
        message: problem.reason,
        recovery: problem.recovery,
        span: {
          start_line: start.line,
          start_col: start.column,
          end_line: end.line,
          end_col: end.column
        }
      }
    })

  return sortKeys({
    ast: toSpecAst(tree),
    cutdown_version: edition,
    diagnostics,
    profile: profileOf(options?.extensions)
  })
}

function sortKeys<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(sortKeys) as T
  const sorted = {} as T
  for (const key of Object.keys(value).sort() as (keyof T)[]) sorted[key] = sortKeys(value[key])
  return sorted
}
