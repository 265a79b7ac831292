import {skipSpace} from '../characters.ts'
import type {BlockConstruct} from '../construct.ts'
import type {BlockTokenizer} from './scanner.ts'

/**
 * One image, then only attributes.
 *
 *     ![A map](map.png) {.wide}
 *     ^^^^^^^^^^^^^^^^^
 */
export const imageBlock: BlockConstruct<BlockTokenizer> = {
  name: 'imageBlock',
  firstCharacters: '!',
  tokenize(scanner, line) {
    const {source, output} = scanner
    if (!source.startsWith('![', line.start)) return false

    // Only the inline grammar can tell where the image ends, so read the line and see.
    output.gap(line.start)
    const tokenCount = output.list.length
    const problemCount = output.problems.length
    scanner.inlines.run([line.start, line.end], 'always')
    const image = output.list[tokenCount]!

    if (
      image.type !== 'imageInline' ||
      (image.end < line.end && !scanner.isAttributes(skipSpace(source, image.end), line.end))
    ) {
      output.list.length = tokenCount
      output.problems.length = problemCount
      output.cursor = line.start
      return false
    }

    scanner.attributeLines()
    image.type = 'imageBlock'
    image.end = output.cursor
    return true
  }
}
