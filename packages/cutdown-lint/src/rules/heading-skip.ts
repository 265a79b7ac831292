import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'

/** A heading more than one level below the one before it. The first may have any level. */
export function* headingSkip(context: Context): Iterable<Finding> {
  let previous = Infinity
  for (const section of context.all('Section')) {
    const {level} = section
    if (level > previous + 1) {
      yield {
        place: context.placeOf(section),
        reason: `This heading of level ${level} follows one of level ${previous}`,
        note: `Type \`${'='.repeat(previous + 1)}\` instead, or add the heading that is missing.`
      }
    }
    previous = level
  }
}
