import {fromCutdown, fromMdast, toCutdown, toMdast} from 'cutdown'
import fc from 'fast-check'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMan from 'remark-man'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

const remark = unified()
  .use(remarkParse)
  .use(remarkStringify)
  .use(remarkGfm)
  .use(remarkMath)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkDirective)

/** Texts made of the pieces of a language. Each `W` becomes a word of its own, to be found again. */
function texts(pieces: string) {
  return fc
    .array(fc.constantFrom(...pieces.split('¦')), {maxLength: 30, size: 'max'})
    .map((parts) => {
      let count = 0
      return parts.join('').replaceAll('W', () => `w${count++}q`)
    })
}

const common =
  'W¦W¦W¦1¦日¦ ¦ ¦  ¦\t¦\n¦\n¦\n\n¦\n  ¦\n\n  ¦\n- ¦\n  - ¦\n1. ¦\n- [x] ¦\n> ¦\n---\n¦\n```\n¦\n:::n\n¦\n:::\n¦\n|¦|¦\n|-|\n¦**¦__¦~~¦""¦[¦](u)¦![¦\n[^n]: ¦{.c}¦{{v}}¦::s¦\\¦\\\n¦*¦_¦`¦$¦<b>¦.¦:¦!¦(¦'
const markdownTexts = texts(
  common +
    '  \n¦\n    ¦\n* ¦\n# ¦<!-- W -->¦\n<!-- W -->\n¦\n$$\n¦](u "W")¦[^n]¦\n[a]: W\n¦[a]¦<br>¦&#32;¦=¦/'
)
const cutdownTexts = texts(
  common + " \n¦\n= ¦\n# W\n¦\n$$$\n¦\n~~~\n¦``¦$$¦][^n]¦][#t]¦\\*¦&amp;¦#¦-¦+¦'¦\n/a.png"
)

/** `RUNS=5000 SEED=7 vitest run` makes a long run. */
function check<Value>(values: fc.Arbitrary<Value>, law: (value: Value) => void) {
  const {RUNS = 200, SEED = 4} = process.env
  fc.assert(fc.property(values, law), {seed: Number(SEED), numRuns: Number(RUNS)})
}

const wordsOf = (text: string) => text.match(/w\d+q/g) ?? []
const nodesOf = (node) => [node, ...(node.children ?? []).flatMap(nodesOf)]

function shape(tree: unknown) {
  const keep = (key: string, value: unknown) =>
    key === 'position' || key === 'data' ? undefined : value
  return JSON.parse(JSON.stringify(tree, keep))
}

function importText(markdown: string) {
  const tree = fromMdast(remark.parse(markdown), {file: new VFile(markdown)})
  const file = new VFile()
  return {tree, cutdown: toCutdown(tree, {file}), isExact: file.messages.length === 0}
}

describe('for any Markdown', () => {
  test('the import survives being written and parsed, unless the writer says otherwise', () => {
    check(markdownTexts, (markdown) => {
      const {tree, cutdown, isExact} = importText(markdown)
      fc.pre(isExact)
      expect(shape(fromCutdown(cutdown))).toEqual(shape(tree))
    })
  })

  test('every word that remark has read is in the Cutdown', () => {
    check(markdownTexts, (markdown) => {
      const words = wordsOf(JSON.stringify(remark.parse(markdown)))
      expect(wordsOf(importText(markdown).cutdown)).toEqual(expect.arrayContaining(words))
    })
  })
})

describe('for any Cutdown', () => {
  /** What mdast means: text in one piece, and no empty cells at the end of a row. */
  function meaning(node) {
    const {type, url, title, alt, lang, depth, checked, label, name} = node
    const isLoose = /^(inlineCode|inlineMath|html|math|code)$/.test(type)
    const value = isLoose ? node.value.replace(/\s+/g, ' ').trim() : node.value
    const children = []
    for (const child of (node.children ?? []).map(meaning)) {
      if (child.type === 'text' && children.at(-1)?.type === 'text')
        children.at(-1).value += child.value
      else children.push(child)
    }
    while (type === 'tableRow' && children.at(-1)?.children.length === 0) children.pop()
    // A task with no text is written with a space.
    if (type === 'paragraph' && children.length === 1 && children[0].value === ' ') children.pop()
    return {type, value, url, title, alt, lang, depth, checked, label, name, children}
  }

  test('the Markdown reads back as the mdast that was written', () => {
    check(cutdownTexts, (source) => {
      const tree = toMdast(fromCutdown(source))
      // remark-stringify moves a break out of the edge of a span.
      const spans = nodesOf(tree).filter(({type}) => /^(emphasis|strong|delete)$/.test(type))
      fc.pre(
        spans.every(
          ({children}) => children[0].type !== 'break' && children.at(-1).type !== 'break'
        )
      )
      expect(meaning(remark.parse(remark.stringify(tree)))).toEqual(meaning(tree))
    })
  })

  test('every word is in the mdast, comments included, or in the range of a message', () => {
    check(cutdownTexts, (source) => {
      const file = new VFile(source)
      const tree = toMdast(fromCutdown(source, {file}), {file})
      const reported = file.messages
        .filter(({ruleId}) => ruleId !== 'not-in-markdown')
        .map(({place}) => source.slice(place.start.offset, place.end.offset))
      const kept = wordsOf(JSON.stringify([tree, reported]))
      expect(kept).toEqual(expect.arrayContaining(wordsOf(source)))
    })
  })

  test('a word stands in the source where its text node says, and siblings are in order', () => {
    check(cutdownTexts, (source) => {
      for (const {type, value, position, children = []} of nodesOf(toMdast(fromCutdown(source)))) {
        for (const {0: word, index} of type === 'text' ? value.matchAll(/(?<=^| )w\d+q/g) : []) {
          // The text of a link that has none is its target.
          if (source.startsWith('[', position.start.offset) && !value.startsWith('[')) continue
          expect(source.slice(position.start.offset + index)).toMatch(new RegExp(`^${word}`))
        }
        const lines = children.flatMap((child) =>
          child.position ? [child.position.start.line, child.position.end.line] : []
        )
        expect(lines).toEqual(lines.toSorted((left, right) => left - right))
      }
    })
  })

  test('a man page has no requests but those of remark-man', () => {
    const man = unified().use(remarkMan)
    check(cutdownTexts, (source) => {
      const roff = man.stringify(toMdast(fromCutdown(source), {target: 'man'}))
      expect(roff).not.toMatch(/^'|^\.(?!(TH|SH|SS|P|IP|RS|RE|TS|TE|nf|fi|br)\b)/m)
    })
  })
})

describe('150,000 repeats overflow no stack, and all come through', () => {
  const repeats = 150_000
  const countIn = (node) =>
    node.children?.reduce((sum, child) => sum + countIn(child), 0) ??
    node.value.split('x').length - 1

  test.each(['- x\n', 'x \n', '**x**', '\\*x', '# x\n'])('of Cutdown %j', (piece) => {
    expect(countIn(toMdast(fromCutdown(piece.repeat(repeats))))).toBe(repeats)
  })

  const text = {type: 'text', value: 'x\n'}
  const paragraph = {type: 'paragraph', children: [text]}
  test.each([
    ['paragraph', text],
    ['paragraph', {type: 'emphasis', children: [text]}],
    ['list', {type: 'listItem', children: [paragraph]}],
    ['root', {type: 'footnoteDefinition', identifier: 'a', children: [paragraph]}]
  ])('in an mdast %s, of %j', (type, child) => {
    const children = Array.from({length: repeats}, () => ({...child}))
    expect(countIn(fromMdast({type, children}))).toBe(repeats)
  })
})
