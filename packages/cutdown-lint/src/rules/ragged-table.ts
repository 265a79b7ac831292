import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'

/** A row with more or fewer cells than the first of its table. */
export function* raggedTable(context: Context): Iterable<Finding> {
  for (const table of context.all('Table')) {
    const expected = table.children[0]?.children.length ?? 0
    for (const row of table.children) {
      const count = row.children.length
      if (count === expected) continue
      yield {
        place: context.placeOf(row),
        reason: `This row has ${count} ${count === 1 ? 'cell' : 'cells'}, but the first has ${expected}`,
        note:
          count < expected
            ? 'Type a `|` for each missing cell.'
            : 'Type `\\|` for a bar that is text, or give the other rows more cells.'
      }
    }
  }
}
