/** How many items at the start of a list pass a test that all later ones fail. */
export function countWhile<Item>(list: readonly Item[], passes: (item: Item) => boolean): number {
  let low = 0
  let high = list.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (passes(list[middle]!)) low = middle + 1
    else high = middle
  }
  return low
}
