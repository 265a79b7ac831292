/** A line of the source, and how far down the page it is shown. */
export interface Landmark {
  line: number
  top: number
}

/** Both fields rise along the list. Footnotes are left out, since they are shown out of order. */
export function findLandmarks(main: HTMLElement): Landmark[] {
  const landmarks = [{line: 0, top: 0}]
  function add(line: number, top: number): void {
    const last = landmarks.at(-1)
    if (last && line > last.line && top > last.top) landmarks.push({line, top})
  }

  for (const element of main.querySelectorAll<HTMLElement>('[data-line]:not(.footnotes *)')) {
    if (!element.checkVisibility()) continue
    const line = Number(element.dataset.line)
    const {top, bottom} = element.getBoundingClientRect()
    add(line, top + scrollY)
    // A long fence may be the last thing on the page.
    if (element.tagName === 'PRE')
      add(line + element.textContent.split('\n').length, bottom + scrollY)
  }
  return landmarks
}

/** Turn a line into a place on the page, or the reverse, by the landmarks on either side of it. */
export function interpolate(
  landmarks: readonly Landmark[],
  from: keyof Landmark,
  value: number
): number {
  const to = from === 'line' ? 'top' : 'line'
  const index = landmarks.findLastIndex((landmark) => landmark[from] <= value)
  const [above, below] = [landmarks[index], landmarks[index + 1]]
  if (!above || !below) return above?.[to] ?? 0
  const share = (value - above[from]) / (below[from] - above[from])
  return above[to] + share * (below[to] - above[to])
}
