import type {Range, Token} from 'cutdown-tokenizer'
import type {Context} from '../context.ts'
import type {Finding} from '../finding.ts'
import {insert, replace} from '../fixes.ts'

/** The digits of an item's marker. */
interface Numeral extends Range {
  value: number
}

/**
 * A number in a list that readers will not see, since only the first one counts.
 *
 *     3. May: arrival⏎7. May: departure
 *                     ^
 */
export function* listNumber(context: Context): Iterable<Finding> {
  for (const [list, numerals] of numeralsByList(context)) {
    const first = numerals[0]?.value ?? 0
    const index = numerals.findIndex(({value}, each) => value !== first + each)
    const place = numerals[index]
    // The same number throughout is a way to leave the counting to the list.
    if (!place || numerals.every(({value}) => value === first)) continue

    const scope = {start: list.start, end: place.end}
    const asBullets = numerals.map(({start}) => insert(start, '- '))
    const counted = numerals.flatMap((numeral, each) =>
      numeral.value === first + each ? [] : [replace(numeral, String(first + each))]
    )
    const keep = {
      description: 'Keep the numbers, as text in a bullet list',
      change: {edits: asBullets, makes: [list], scope}
    }
    const count = {
      description: 'Number the items as readers will see them',
      change: {edits: counted, makes: [list], scope}
    }
    yield {
      place,
      reason: `Readers will see ${first + index} here, not ${place.value}: a list counts on from its first number`,
      note: `Type ${first + index}. If the numbers are dates or the like, type \`- \` before each.`,
      suggestions: first > 1 ? [keep, count] : [count, keep]
    }
  }
}

function numeralsByList(context: Context): Map<Token, Numeral[]> {
  const byList = new Map<Token, Numeral[]>()
  const open: Token[] = []
  // Before V8 has optimized this, `filter` passes over tokens faster than the loop would.
  const tokens = context.tokens.filter(({type}) => type === 'list' || type === 'numberMarker')
  for (const token of tokens) {
    while ((open.at(-1)?.end ?? Infinity) <= token.start) open.pop()
    const list = open.at(-1)
    if (token.type === 'list') {
      open.push(token)
      byList.set(token, [])
    } else if (list) {
      const [digits = ''] = /^\d+/.exec(context.slice(token)) ?? []
      const {start} = token
      byList.get(list)?.push({start, end: start + digits.length, value: Number(digits)})
    }
  }
  return byList
}
