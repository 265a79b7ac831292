import {chineseOrJapanese as unspaced} from 'cutdown-ast/internal'

const startsUnspaced = new RegExp(`^${unspaced}`, 'u')
const endsUnspaced = new RegExp(String.raw`${unspaced}\p{Variation_Selector}?$`, 'u')

/** Whether two texts meet in Chinese or Japanese, where a line break is no space. */
export function meetWithoutSpace(before: string, after: string): boolean {
  return startsUnspaced.test(after) && endsUnspaced.test(before.slice(-4))
}
