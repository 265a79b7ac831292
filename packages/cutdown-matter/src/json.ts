import {failure, type Reading} from './reading.ts'

// JSON errors have no fields, so these read V8's wording. Elsewhere the place is the whole block.
const atPosition = / (?:in JSON )?at position (\d+)(?: \(.*\))?$/
const unexpectedToken = /^Unexpected token '.'/s

export function readJson(text: string): Reading {
  try {
    return {value: JSON.parse(text) as unknown}
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error
    const {message} = error
    if (unexpectedToken.test(message)) return failure('Unexpected character', findToken(text))
    const match = atPosition.exec(message)
    if (match) return failure(message.slice(0, match.index), Number(match[1]))
    return failure(message, message.startsWith('Unexpected end') ? text.length : undefined)
  }
}

/** This error names no position. It is at the end of the shortest start of the text that has it. */
function findToken(text: string): number {
  let low = 0
  for (let high = text.length; low < high;) {
    const middle = (low + high) >> 1
    if (hasUnexpectedToken(text.slice(0, middle + 1))) high = middle
    else low = middle + 1
  }
  return low
}

function hasUnexpectedToken(text: string): boolean {
  try {
    JSON.parse(text)
    return false
  } catch (error) {
    return error instanceof SyntaxError && unexpectedToken.test(error.message)
  }
}
