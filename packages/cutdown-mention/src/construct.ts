import type {InlineConstruct} from 'cutdown-tokenizer'

// Not after a letter, a digit or `[`, so that addresses and `[@cite]` stay whole. No final dots.
const pattern = /(?<![\p{L}\p{M}\p{N}[])@[\w.-]*[\w-]/uy

/**
 * An at sign and a name.
 *
 *     Thanks, @harbour.master.
 *             ^^^^^^^^^^^^^^^
 */
export const mention: InlineConstruct = {
  name: 'mention',
  firstCharacters: '@',
  tokenize(scanner, start) {
    pattern.lastIndex = start
    if (!pattern.test(scanner.source)) return undefined
    const end = pattern.lastIndex

    scanner.enter('mention', start)
    scanner.token('marker', start, start + 1)
    scanner.token('name', start + 1, end)
    scanner.exit()
    scanner.acceptAttributes()
    return end
  }
}
