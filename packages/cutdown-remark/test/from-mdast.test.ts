import {fromCutdown} from 'cutdown-parse'
import {describe, expect, test} from 'vitest'
import {VFile} from 'vfile'
import {fromMdast} from '../src/index.ts'
import {importMarkdown, remark, shape} from './helpers.ts'

describe('gives the tree of the Cutdown that means the same', () => {
  test.each([
    ['nothing', '', ''],
    ['emphasis', '**a** *b* ~~c~~ ***d***', '__a__ **b** ~~c~~ **__d__**'],
    ['code and math', '`a\nb` $c$', '``a b`` $$c$$'],
    ['entities and escapes', '&copy; \\* &#32;&#10;&#10;a\tb', '© * a b'],
    ['runs of spaces', 'a  b *c  d*', 'a  b **c d**'],
    ['spaces at the edge of a span', 'a *&#32;b&#32;* c', 'a **b** c'],
    ['a soft break', 'a\nb\r\n*c*\nd', 'a b **c** d'],
    ['a soft break in Japanese', '日本\n語。\n*次*\nは\nGit\nで', '日本語。**次**は Git で'],
    ['a soft break after an astral character', '𠮷\n野', '𠮷野'],
    ['a soft break in Korean', '한국\n어', '한국 어'],
    ['hard breaks', 'a  \nb\\\nc<br>d<br/>', 'a\\\nb\\\nc\\\nd'],
    ['sections', '# a\n### b\nc\n\nd\ne\n--\n> # f', '= a\n=== b\nc\n\n== d e\n> = f'],
    ['pages', '# a\n***\nb\n> ***', '= a\n---\nb\n\n> ---'],
    ['a title', '[a](u "T") ![b](v \'U\')', '[a](u){title=T} ![b](v){title=U}'],
    ['references', '[A] [b][a] ![c][a]\n\n[a]: u', '[A](u) [b](u) ![c](u)'],
    ['autolinks', '<a@b.c> www.d.e', '[a@b.c](mailto:a@b.c) [www.d.e](http://www.d.e)'],
    ['whitespace in a URL', '[a](< b&#10;c >)', '[a](%20b%0Ac%20)'],
    ['an image alone', '![a](b)\n\n- ![c](d)', '![a](b)\n\n- ![c](d)'],
    ['code', '~~~js a=1\r\nb\r\nc\r\n~~~\n\n    d', '```js a=1\nb\nc\n```\n```\nd\n```'],
    ['a math block', '$$\na\n$$', '$$$\na\n$$$'],
    ['YAML', '---\na: 1\n---\nb', '~~~\na: 1\n~~~\nb'],
    ['empty TOML', '+++\n+++', '~~~toml\n~~~'],
    ['a tight list', '3. a\n   - b\n4. c\n   > d', '3. a\n  - b\n4. c\n  > d'],
    ['a loose list', '- a\n\n- b', ' - a\n\n - b'],
    ['an item of two paragraphs', '- a\n\n  b\n- c', '- a\n\n  b\n- c'],
    ['code in a tight item', '- a\n  ```\n  b\n  ```', '- a\n\n  ```\n  b\n  ```'],
    ['tasks', '- [x] a\n- [ ] b', '- [x] a\n- [ ] b'],
    ['a table', 'a|b|c\n-|:-:|-:\n`d\\|e`|f', '|a|b|c|\n|-|:-:|-:|\n|``d|e``|f|'],
    ['a footnote', 'a[^N]\n\n[^n]: b\n    c', 'a[][^n]\n\n[^n]: b c'],
    ['a directive', ':::a[b]{#c .d .e f=g}\n# h\n:::', ':::a b {#c .d .e f=g}\n= h\n:::'],
    ['prose with colons', 'a:b at 12:30, c:d[] e:f{}', 'a:b at 12:30, c:d[] e:f\\{}'],
    [
      'colons in alt text',
      '![*a* &copy; \\* 12:30 b:c{d} `e:f`](g:h)',
      '![a © * 12:30 b:c\\{d} e:f](g:h)'
    ],
    ['a line of two colons and a word', '::1 ', '\\::1']
  ])('%s', (_, markdown, cutdown) => {
    const {tree, messages} = importMarkdown(markdown)
    expect(shape(tree)).toEqual(shape(fromCutdown(cutdown)))
    expect(messages).toEqual([])
  })
})

describe('keeps the text of what Cutdown cannot hold, with a message at its place', () => {
  const lost = 'not-in-cutdown'
  test.each([
    ['a <kbd>Esc</kbd>', 'a <kbd>Esc</kbd>', 'raw-html <kbd>'],
    ['<p>\na', '```html\n<p>\na\n```', 'raw-html <p>\na'],
    ['<!-- a --> b', '```html\nb\n```', 'raw-html <!-- a --> b'],
    ['<!-- a', '```html\n<!-- a\n```', 'raw-html <!-- a'],
    ['# a<br>b', '= a<br>b', 'raw-html <br>'],
    ['a\\\nb\n=', '= a b', `${lost} \\\n`],
    ['*a _b_ c*', '**a b c**', `${lost} _b_`],
    ['`a\tb`', '``a b``', `${lost} \`a\tb\``],
    ['[](u)', '[](u)', `${lost} [](u)`],
    ['$$ a\nb\n$$', '$$$\na\nb\n$$$', `${lost} $$ a\nb\n$$`],
    ['|a|\n|-|\n|b|c|', '|a|\n|-|\n|b|c|', `${lost} |c|`],
    ['- a\n- [x] b', '- a\n- [x] b', `${lost} - [x] b`],
    ['1. a\n   - b\n   * c', '1. a\n  - b\n  - c', `${lost} * c`],
    ['1. [x] a', '1. [x] a', `${lost} 1. [x] a`],
    ['a[^注]\n\n[^注]: b', 'a[][^note-1]\n\n[^note-1]: b', `${lost} [^注]: b`],
    ['[^a]\n\n[^a]: b\n[^a]: c', '[][^a]\n\n[^a]: b\n[^note-1]: c', `${lost} [^a]: c`],
    ['a:b[*c*]{d=1 d=2}', 'a:b[**c**]\\{d=1 d=2}', `${lost} :b[*c*]{d=1 d=2}`],
    ['::a[b]{c}', ':::a b {c}\n:::', `${lost} ::a[b]{c}`],
    [':::注意\n:::', ':::-- {data-name=注意}\n:::', `${lost} :::注意\n:::`],
    ['[a]: u', '', 'unused-definition [a]: u']
  ])('%j', (markdown, cutdown, message) => {
    const {tree, messages} = importMarkdown(markdown)
    expect(shape(tree)).toEqual(shape(fromCutdown(cutdown)))
    expect(messages).toEqual([message])
  })

  test('a footnote with blocks', () => {
    const markdown = '[^a]: b\n\n    2. c\n    3. d\n\n    ```\n    e\n    f\n    ```\n    [^g]: h'
    const {tree, messages} = importMarkdown(markdown)
    const cutdown = '[^a]: b\\\n2. c\\\n3. d\\\n``e``\\\n``f``\n\n[^g]: h'
    expect(shape(tree)).toEqual(shape(fromCutdown(cutdown)))
    expect(messages).toEqual([`${lost} ${markdown}`])
  })

  test('unknown nodes', () => {
    const file = new VFile()
    const text = (value) => ({type: 'text', value})
    const inline = [text('a'), {type: 'mark', children: [text('b')]}, {type: 'emoji', value: 'c'}]
    const children = [
      {type: 'paragraph', children: inline},
      {type: 'aside', children: [text('d'), {type: 'strong', children: [text('e')]}]},
      {type: 'script', value: 'f\ng'}
    ]
    const tree = fromMdast({type: 'root', children}, {file})
    expect(shape(tree)).toEqual(shape(fromCutdown('abc\n\nd__e__\n\n```\nf\ng\n```')))
    expect(file.messages.map(({ruleId}) => ruleId)).toEqual(Array(4).fill('unknown-node'))
  })

  test('a directive, when there is no file to read it from', () => {
    const tree = fromMdast(remark.parse('a:b{#c d="e f"}'))
    expect(shape(tree)).toEqual(shape(fromCutdown('a:b\\{#c d="e f"}')))
  })
})

describe('comments', () => {
  test('go above the next block, or below the last', () => {
    const {blocks, messages} = importMarkdown('<!-- a --><!--b-->\n\nc\n\n<!--\nd\n\n  e\n-->')
    expect(blocks[0].data).toEqual({commentsBefore: [' a', ' b'], commentsAfter: [' d', '', '  e']})
    expect(messages).toEqual([])
  })

  test('in running text go above their block, and leave one space', () => {
    const {blocks} = importMarkdown('a <!-- b --> c')
    expect(blocks).toMatchObject([{data: {commentsBefore: [' b']}, children: [{value: 'a c'}]}])
  })

  test('in the text of an item go above the item', () => {
    const [list] = importMarkdown('- a <!-- b -->\n  <!-- c -->\n- <!-- d -->').blocks
    expect(list.children.map((item) => item.data)).toEqual([
      {commentsBefore: [' b'], commentsAfter: [' c']},
      {commentsBefore: [' d']}
    ])
  })

  test('with no block go on the Document', () => {
    expect(importMarkdown('[a]: u "T"').tree.data).toEqual({commentsBefore: [' [a]: u "T"']})
  })
})

test('notes where the lines broke', () => {
  const [{children}] = importMarkdown('a\nb 日\n本\n`c`\n*語*\n次').blocks
  expect(children.map((node) => [node.value, node.data?.lineBreaks])).toEqual([
    ['a b 日本 ', [2, 5, 7]],
    ['c', undefined],
    [' ', [1]],
    [undefined, undefined],
    ['次', [0]]
  ])
})

test('positions point into the Markdown', () => {
  const markdown = '# a\n\nb *c*\n\n# d'
  const slice = ({position}) => markdown.slice(position.start.offset, position.end.offset)
  const [section] = importMarkdown(markdown).blocks
  expect(slice(section)).toBe('# a\n\nb *c*')
  expect(section.children.map(slice)).toEqual(['# a', 'b *c*'])
  expect(section.children[1].children.map(slice)).toEqual(['b ', '*c*'])
})

test('leaves the mdast as it was', () => {
  const tree = remark.parse('# a\n\n1. [x] b\n   *c*\n\nd <!-- e -->\n\n[^f]: g')
  const before = structuredClone(tree)
  fromMdast(tree)
  expect(tree).toEqual(before)
})

describe('depth', () => {
  const nest = (type, depth) => {
    let node = {type: 'text', value: 'a'}
    while (depth--) node = {type, children: [node]}
    return {type: 'root', children: [node]}
  }

  test('is limited as in the parser', () => {
    const deepest = '>'.repeat(256) + ' a'
    expect(shape(importMarkdown(deepest).tree)).toEqual(shape(fromCutdown(deepest)))
    expect(() => importMarkdown(`>${deepest}`)).toThrow(
      expect.objectContaining({ruleId: 'max-depth', fatal: true, line: 1, column: 257})
    )
  })

  test.each(['blockquote', 'emphasis', 'paragraph', 'unknown'])('of %s is refused', (type) => {
    expect(() => fromMdast(nest(type, 150_000))).toThrow(/limit of 256; the option `maxDepth`/)
  })

  test('can be raised', () => {
    const tree = fromMdast(nest('blockquote', 300), {maxDepth: 300})
    expect(shape(tree)).toEqual(shape(fromCutdown('>'.repeat(300) + ' a', {maxDepth: 300})))
  })
})
