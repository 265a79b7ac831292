import {isUtf8} from 'node:buffer'

const sampleLength = 4096
const lineFeed = 0x0a

/**
 * The name of the encoding, if bytes with no byte order mark look like UTF-16 or UTF-32. Such text
 * is often valid UTF-8 too, with U+0000 and other control characters between its letters.
 */
export function guessWideEncoding(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, sampleLength)
  if (!sample.includes(0)) return undefined
  const start = sample.toString('latin1', 0, 8)
  if (/^([^\0].\0\0){2}/s.test(start)) return 'UTF-32LE'
  if (/^(\0\0.[^\0]){2}/s.test(start)) return 'UTF-32BE'
  if (/^([^\0]\0){4}/.test(start)) return 'UTF-16LE'
  if (/^(\0[^\0]){4}/.test(start)) return 'UTF-16BE'

  // In any script, spaces, line endings and markup are ASCII, with a zero for their other byte.
  let little = 0
  let big = 0
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (isAsciiUnit(sample.readUInt16LE(index))) little++
    if (isAsciiUnit(sample.readUInt16BE(index))) big++
  }
  const [most, least] = little > big ? [little, big] : [big, little]
  const endsAsUtf8 = bytes.at(-1) === lineFeed && (little > big || bytes.at(-2) !== 0)
  const isMostlyWide = most >= 2 && most * 32 >= sample.length && bytes.length % 2 === 0
  if (most <= least * 2 || endsAsUtf8 || (isUtf8(bytes) && !isMostlyWide)) return undefined
  return little > big ? 'UTF-16LE' : 'UTF-16BE'
}

function isAsciiUnit(unit: number): boolean {
  return unit > 0 && unit < 0x7f
}
