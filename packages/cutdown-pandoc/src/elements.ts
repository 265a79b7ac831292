import type {Attr, PandocBlock, PandocElement, PandocInline} from './types.ts'

const blockTags: ReadonlySet<string> = new Set<PandocBlock['t']>([
  ...(['BlockQuote', 'BulletList', 'CodeBlock', 'DefinitionList', 'Div', 'Figure'] as const),
  ...(['Header', 'HorizontalRule', 'LineBlock', 'OrderedList', 'Para', 'Plain'] as const),
  ...(['RawBlock', 'Table'] as const)
])

export function isBlock(element: PandocElement): element is PandocBlock {
  return blockTags.has(element.t)
}

export function isInline(element: PandocElement): element is PandocInline {
  return !isBlock(element)
}

export function attr(...classes: string[]): Attr {
  return ['', classes, []]
}

export function span(attributes: Attr, content: PandocInline[]): PandocInline {
  return {t: 'Span', c: [attributes, content]}
}

export function div(attributes: Attr, content: PandocBlock[]): PandocBlock {
  return {t: 'Div', c: [attributes, content]}
}

/** The characters besides CR and LF at which Typst or docutils starts a new line. */
export const otherLineEndings = '\v\f\u001C-\u001E\u0085\u2028\u2029'
const spaces = ` \t\r\n${otherLineEndings}`
const spaceOrWord = new RegExp(`([${spaces}]+)|[^${spaces}]+`, 'g')

/** Words and the spaces between them. A run of spaces is one space, as it is in a browser. */
export function text(value: string): PandocInline[] {
  return Array.from(value.matchAll(spaceOrWord), ([word, space]) =>
    space ? {t: 'Space'} : {t: 'Str', c: word}
  )
}

/** The elements as blocks: each run of inline elements among them gets a block of its own. */
export function asBlocks(elements: PandocElement[], tag: 'Para' | 'Plain'): PandocBlock[] {
  const blocks: PandocBlock[] = []
  let run: PandocInline[] | undefined
  for (const element of elements) {
    if (isBlock(element)) {
      blocks.push(element)
      run = undefined
    } else if (run) {
      run.push(element)
    } else {
      blocks.push({t: tag, c: (run = [element])})
    }
  }
  return blocks
}
