import type {Context} from '../../context.ts'
import type {Finding, Rule} from '../../finding.ts'
import {delimiters} from './delimiters.ts'
import {names} from './names.ts'
import {numberSigns} from './number-signs.ts'
import {paths} from './paths.ts'
import {placeholders} from './placeholders.ts'
import {tildeFences} from './tilde-fences.ts'

const accidents: readonly Rule[] = [
  names,
  delimiters,
  placeholders,
  paths,
  numberSigns,
  tildeFences
]

/** Text that happens to be markup, and so loses characters. */
export function* accidentalMarkup(context: Context): Iterable<Finding> {
  if (!context.allows('escape')) return
  for (const find of accidents) yield* find(context)
}
