import {isAttributeBlock, isLineEnding, type TokenTree} from './tokens.ts'

/** A line of a block, without the marks and indentation of its containers. */
export interface TextLine {
  text: string
  isComment: boolean
  /** The stretches of `text` that are running text, in which a line may end. */
  prose: Array<[start: number, end: number]>
  /** Whether the line ends in running text, so that the next may be joined to it. */
  endsInProse: boolean
}

/** The tokens that hold running text, as opposed to code, a URL or attributes. */
const proseTypes = new Set(
  'paragraph content emphasis strong strikethrough doubleQuote singleQuote externalLink pageLink tagLink refLink citeLink imageInline'.split(
    ' '
  )
)

/**
 * The lines that some tokens make. Their content is as typed, and only the whitespace that says
 * nothing is evened out: at the ends of lines, and in and around attribute blocks.
 */
export function textLinesOf(
  tokens: readonly TokenTree[],
  source: string
): [TextLine, ...TextLine[]] {
  let line = emptyLine()
  const lines: [TextLine, ...TextLine[]] = [line]
  /** Whitespace that is written only if something follows it on the line. */
  let space = ''
  let previous = ''

  function add(text: string, isProse: boolean): void {
    if (line.text) line.text += space
    space = ''
    if (isProse) line.prose.push([line.text.length, line.text.length + text.length])
    line.text += text
  }

  function visit(token: TokenTree, parent: string, isProse: boolean): void {
    const {type, children} = token
    if (isAttributeBlock(token)) {
      space = type === 'blockAttributes' && previous !== type ? ' ' : ''
    }
    if (children.length > 0) {
      const holdsProse = isProse && proseTypes.has(type)
      for (const child of children) visit(child, type, holdsProse)
    } else {
      leaf(token, parent, isProse)
    }
    if (type !== 'whitespace') previous = type
  }

  function leaf(token: TokenTree, parent: string, isProse: boolean): void {
    const {type} = token
    const text = source.slice(token.start, token.end)
    const isInBraces = parent === 'attributes' || parent === 'blockAttributes'
    if (isLineEnding(token)) {
      line.endsInProse = isProse && previous !== 'textBreak'
      lines.push((line = emptyLine()))
    } else if (type === 'whitespace') {
      if (isInBraces) space = previous === 'marker' ? '' : ' '
      else space = parent === 'destination' ? text : ' '
    } else if (type === 'comment') {
      line.isComment = true
      add(text.slice(1), false)
    } else if (type !== 'quoteMarker') {
      if (isInBraces && text === '}') space = ''
      const isText = type === 'text' || type === 'joiningSpace'
      add(type === 'joiningSpace' ? ' ' : text, isProse && isText)
    }
  }

  for (const token of tokens) visit(token, '', true)
  return lines
}

function emptyLine(): TextLine {
  return {text: '', isComment: false, prose: [], endsInProse: false}
}
