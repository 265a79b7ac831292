import type {CodeInline, ImageInline, Link, MathInline, Node, Nodes, Text} from 'cutdown-ast'
import {childrenOf, firstIndex} from 'cutdown-ast/internal'
import {attributeBlock} from '../attributes.ts'
import type {State} from '../state.ts'
import {isInCodePoint, percentEncode, toName, toOneLine} from '../names.ts'
import type {AroundText} from '../options.ts'
import type {Draft} from './draft.ts'
import {InlineBuffer} from './buffer.ts'

const delimiters = {Emphasis: '**', Strong: '__', Strikethrough: '~~', double: '""', single: "''"}
const verbatimCharacters = {CodeInline: '`', MathInline: '$'}
const sigils = {page: '', tag: '#', ref: '^', cite: '@'}
const path = /^[\w./-]*$/

/** A `|` that ends a cell, where an escape is not understood. */
const cellEnd = /(?<!\\)((?:\\\\)*)\|/

/** Writes inline nodes. */
export class InlineSerializer extends InlineBuffer {
  readonly #openDelimiters = new Set<string>()
  readonly #isInCell: boolean

  constructor(draft: Draft, state: State) {
    super(draft, state)
    this.#isInCell = draft.surroundings.type === 'row'
  }

  all(nodes: readonly Nodes[]): void {
    for (const node of nodes) {
      const {before, after, breaks} = this.state.triviaOf(node)
      if (node.type !== 'Text') for (const {comments} of breaks) this.softBreak(comments)
      if (before.length > 0) this.softBreak(this.state.comments(node, before))
      this.#node(node)
      if (after.length > 0) this.softBreak(this.state.comments(node, after))
    }
  }

  #node(node: Nodes): void {
    const {state, draft} = this
    const writer = state.inlineWriters.get(node.type)
    if (writer) return this.#extension(node, writer(node as never))

    if (node.type === 'Text' || node.type === 'TextBreak') state.refuseAttributes(node)
    switch (node.type) {
      case 'Text':
        return this.#textNode(node)
      case 'TextBreak':
        if (draft.isMultiline) return this.hardBreak()
        state.cannotWrite(node, 'a line break in a block of one line', 'A space is written.')
        return this.text(' ', node)
      case 'Emphasis':
      case 'Strong':
      case 'Strikethrough':
        return this.#span(node, delimiters[node.type])
      case 'QuoteInline':
        return this.#span(node, delimiters[node.kind === 'single' ? 'single' : 'double'])
      case 'CodeInline':
      case 'MathInline':
        return this.#verbatim(node)
      case 'Link':
        return this.#link(node)
      case 'ImageInline':
        return this.#image(node)
      case 'Variable':
        this.markup(`{{${toName(node.key, node, state)}}}`)
        return this.#endNode(node)
      case 'Span':
        this.markup(`::${toName(node.name, node, state)}`)
        this.#endNode(node, true)
        if (childrenOf(node).length === 0) return
        state.cannotWrite(node, 'a Span with children', 'They are written after it.')
        return this.all(node.children)
      default:
        return this.all(state.contentOfUnknown(node))
    }
  }

  #textNode(node: Text): void {
    const {state} = this
    let start = 0
    for (const {index, comments} of state.triviaOf(node).breaks) {
      const end = Math.max(start, isInCodePoint(node.value, index) ? index + 1 : index)
      this.#textPart(node, start, end)
      this.softBreak(comments)
      start = end
    }
    this.#textPart(node, start, node.value.length)
  }

  #textPart(node: Text, start: number, end: number): void {
    const {state} = this
    const escapes = node.data?.escapes ?? []
    let next = firstIndex(escapes, (index) => index >= start)
    for (let index; (index = escapes[next++] ?? end) < end;) {
      if (index < start || !state.escapable.has(node.value.charAt(index))) continue
      this.text(toOneLine(node.value.slice(start, index), node, state), node)
      this.markup(`\\${node.value[index]}`)
      start = index + 1
    }
    this.text(toOneLine(node.value.slice(start, end), node, state), node)
  }

  #span(node: Node, delimiter: string): void {
    if (this.#openDelimiters.has(delimiter)) {
      const what = `a ${node.type} inside another`
      this.state.cannotWrite(node, what, 'Its content is written as part of the outer one.')
      return this.all(childrenOf(node))
    }
    this.#openDelimiters.add(delimiter)
    this.openSpan(delimiter)
    this.all(childrenOf(node))
    this.closeSpan(delimiter)
    this.#openDelimiters.delete(delimiter)
    this.#endNode(node)
  }

  #verbatim(node: CodeInline | MathInline): void {
    const {state, draft} = this
    const character = verbatimCharacters[node.type]
    const value = toOneLine(node.value, node, state)
    const delimiter = character + character
    if (value === character) {
      this.markup(delimiter + value + delimiter)
      return this.#endNode(node, true)
    }

    const lines = verbatimLines({...node, value})
    if (lines.length > 1 && !draft.isMultiline) {
      const what = `a ${node.type} that holds ${delimiter} or ends in ${character} in a block of one line`
      state.cannotWrite(node, what, 'It is written as text.')
      return this.text(value, node)
    }
    this.markup(delimiter)
    // Three at the start of a block would open a fence.
    if (value.startsWith(character)) draft.allowLineEnding()
    draft.add(lines.join(draft.lineEnding))
    draft.addMarkup(delimiter)
    this.#endNode(node, value === '')
  }

  #link(node: Link): void {
    this.markup('[')
    this.all(childrenOf(node))
    const {kind = 'external', href = '', target = ''} = node
    if (kind === 'external' ? target : href) {
      const unused = kind === 'external' ? 'target' : 'href'
      this.state.cannotWrite(
        node,
        `the \`${unused}\` of a Link of kind \`${kind}\``,
        'It is left out.'
      )
    }
    if (kind === 'external') {
      this.#url(href, node)
    } else if (kind === 'ref') {
      this.markup(`][^${target && toName(target, node, this.state)}]`)
    } else if (kind === 'cite') {
      this.markup(`][@${this.#citeTarget(target, node)}]`)
    } else if (path.test(target)) {
      this.markup(`][${sigils[kind]}${target}]`)
    } else {
      const what = 'a target that is not made of ASCII letters, digits, `.`, `_`, `-` and `/`'
      this.state.cannotWrite(node, what, 'It is written as a URL.')
      this.#url(sigils[kind] + target, node)
    }
    this.#endNode(node)
  }

  #citeTarget(target: string, node: Link): string {
    const line = toOneLine(target, node, this.state)
    let written = line.replaceAll(']', ')')
    if (this.#isInCell) written = written.replace(new RegExp(cellEnd, 'g'), '$1\\|')
    if (written !== line) {
      const what = 'a `]` in a cite target, nor a `|` if that is in a cell'
      this.state.cannotWrite(node, what, `The target is written as \`${written}\`.`)
    }
    return written
  }

  #image(node: ImageInline): void {
    const {draft} = this
    this.markup('![')
    // An image that is alone on a paragraph's first line is a block.
    const isFirst = draft.surroundings.type === 'paragraph' && draft.text.length === 2
    this.all(childrenOf(node))
    this.#url(node.src, node, isFirst)
    this.#endNode(node)
    if (isFirst) this.avoidBreak()
  }

  #url(url: string, node: Node, maySplit: boolean = false): void {
    const written = url.replace(/^ | $|[\0\t\n\r]/g, percentEncode)
    if (written !== url) {
      const what = 'a URL with a control character, or with a space at an end'
      this.state.cannotWrite(node, what, 'The character is percent-encoded.')
    }
    this.markup('](')
    const unmatched = unmatchedParentheses(written)
    let index = 0
    for (const part of written.split(/([()])/)) {
      if (part !== '(' && part !== ')') this.draft.addPlain(part)
      else this.draft.add(unmatched.has(index) ? `\\${part}` : part)
      index += part.length
    }
    if (maySplit) this.draft.allowLineEnding()
    this.draft.addMarkup(')')
  }

  #extension(node: Node, written: string | AroundText): void {
    // Some constructs are not read directly after a letter.
    this.markup(typeof written === 'string' ? written : written.before, true)
    if (typeof written !== 'string') {
      this.all(childrenOf(node))
      this.markup(written.after ?? '')
    }
    this.#endNode(node, true)
  }

  #endNode(node: Node, isOpenEnded: boolean = false): void {
    this.attributes(attributeBlock(node, this.state, this.#isInCell ? cellEnd : undefined))
    this.draft.isOpenEnded = isOpenEnded
  }
}

/** The lines of inline code or math. A line ending is nothing there, but splits what would close it. */
export function verbatimLines({type, value}: CodeInline | MathInline): string[] {
  if (value === verbatimCharacters[type]) return [value]
  return value
    .split(type === 'CodeInline' ? /(?<=`)(?=`)/ : /(?<=\$)(?=\$)/)
    .concat(value.endsWith(verbatimCharacters[type]) ? [''] : [])
}

/** Proofreading cannot find these: escapes on both halves of a pair each seem needed. */
function unmatchedParentheses(url: string): Set<number> {
  const open: number[] = []
  const closing: number[] = []
  for (const {0: character, index} of url.matchAll(/[()]/g)) {
    if (character === '(') open.push(index)
    else if (open.pop() === undefined) closing.push(index)
  }
  return new Set(closing.concat(open))
}
