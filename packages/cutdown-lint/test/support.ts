import {fromCutdown} from 'cutdown-parse'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {fixAll, lintTree} from '../src/internal.ts'

/** The linter's messages for a source, without the parser's. */
export function messagesOf(source: string, options: object = {}): VFile['messages'] {
  const file = new VFile(source)
  lintTree(fromCutdown(source, options), file, options)
  return file.messages
}

/** Each finding as its rule and the text that it points at. */
export function findingsOf(source: string, options?: object): string[] {
  return messagesOf(source, options).map(({ruleId, place}) => {
    if (!place || !('start' in place)) throw new Error(`${ruleId} has no range`)
    return `${ruleId}: ${source.slice(place.start.offset, place.end.offset)}`
  })
}

/**
 * A source, the texts that the rule points at, the source after safe fixes if it differs, and the
 * source after suggestions too if the case is about those.
 */
type Fault = [source: string, places: string[], fixed?: string | undefined, suggested?: string]

export type Cases = Record<string, {faults: Fault[]; quiet: string[]}>

export function describeRules(cases: Cases): void {
  describe.each(Object.entries(cases))('%s', (rule, {faults, quiet}) => {
    test.each(faults)('finds %j', (source, places, fixed = source, suggested = undefined) => {
      expect(findingsOf(source)).toEqual(places.map((place) => `${rule}: ${place}`))
      expect(fixAll(source)).toBe(fixed)
      if (suggested !== undefined) expect(fixAll(source, {unsafe: true})).toBe(suggested)
      for (const message of messagesOf(source)) expect(message.note).toMatch(/\b[Tt]ype /)
    })

    test.each(['\r\n', '\r'])('keeps the line ending %j and a byte order mark', (ending) => {
      const saved = (text: string) => '\uFEFF' + text.replaceAll('\n', ending)
      for (const [source, , fixed = source, suggested] of faults) {
        expect(findingsOf(saved(source))).toEqual(findingsOf(source))
        expect(fixAll(saved(source))).toBe(saved(fixed))
        if (suggested === undefined || !source.includes('\n')) continue
        expect(fixAll(saved(source), {unsafe: true})).toBe(saved(suggested))
      }
    })

    test('can be turned off', () => {
      const messages = messagesOf(faults[0]![0], {rules: {[rule]: false}})
      expect(messages.map(({ruleId}) => ruleId)).not.toContain(rule)
    })

    for (const source of quiet) {
      test(`passes ${JSON.stringify(source)}`, () => expect(findingsOf(source)).toEqual([]))
    }
  })
}
