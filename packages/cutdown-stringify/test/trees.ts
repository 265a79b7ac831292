import fc from 'fast-check'
import {noise} from './sources.ts'

const pick = (...values) => fc.constantFrom(...values)
const some = (item, minLength, maxLength) => fc.array(item, {minLength, maxLength})
const name = pick('a', 'note', 'x.y-z_1')

const attributes = fc
  .subarray([
    {key: 'id', value: 'top'},
    {key: 'class', value: ['a', 'b']},
    {key: 'title', value: 'say "a\\b" }'},
    {key: 'draft', value: ''},
    {key: 'data-x', value: 'a=b'}
  ])
  .map((list) => (list.length > 0 ? {attributes: structuredClone(list)} : {}))

/** A node of a type, which now and then has attributes. */
const attributed = (type, fields) =>
  fc
    .tuple(
      fc.record(fields, {noNullPrototype: true}),
      fc.oneof(fc.constant({}), fc.constant({}), attributes)
    )
    .map(([own, rest]) => ({type, ...own, ...rest}))

const words = noise.map((value) => value.replace(/[ \t]+/g, ' ').trim() || 'w')
const text = words.map((value) => ({type: 'Text', value}))
const url = noise.map((value) => value.replaceAll('\t', '').trim())

/** Neighbouring Texts as one, and here and there a space between two nodes. */
function tidy(pairs) {
  const nodes = []
  for (const [node, hasSpace] of pairs) {
    const isSpaced = hasSpace && nodes.length > 0 && nodes.at(-1).type !== 'TextBreak'
    for (const next of isSpaced ? [{type: 'Text', value: ' '}, node] : [node]) {
      if (next.type === 'Text' && nodes.at(-1)?.type === 'Text') nodes.at(-1).value += next.value
      else nodes.push({...next})
    }
  }
  return nodes
}

const spans = [
  ['Emphasis', {}],
  ['Strong', {}],
  ['Strikethrough', {}],
  ['QuoteInline', {kind: pick('double', 'single')}]
]

/** Inline content that Cutdown can say: no span is inside one of its kind. */
function inlines(isMultiline, depth = 2, free = spans, minLength = 0) {
  const literal = isMultiline ? words : words.map((value) => value.replace(/[`$]/g, 'c'))
  const choices = [
    {weight: 6, arbitrary: text},
    attributed('CodeInline', {value: fc.oneof(literal, pick('', '`', ' a  b '))}),
    attributed('MathInline', {value: fc.oneof(literal, pick('', '$'))}),
    attributed('Variable', {key: name}),
    attributed('Span', {name, children: fc.constant(0).map(() => [])})
  ]
  if (isMultiline) choices.push(fc.constant({type: 'TextBreak'}))
  if (depth > 0) {
    const children = inlines(isMultiline, depth - 1, free)
    const kind = pick('page', 'tag', 'ref', 'cite')
    choices.push(
      attributed('Link', {kind: pick('external'), href: url, target: pick(''), children}),
      attributed('Link', {kind, href: pick(''), target: name, children}),
      attributed('ImageInline', {src: url, children})
    )
    for (const span of free) {
      const others = free.filter((other) => other !== span)
      choices.push(
        attributed(span[0], {...span[1], children: inlines(isMultiline, depth - 1, others)})
      )
    }
  }
  return some(fc.tuple(fc.oneof(...choices), fc.boolean()), minLength, 4).map(tidy)
}

const runningText = inlines(true, 2, spans, 1)
const oneLine = inlines(false)
const paragraph = attributed('Paragraph', {children: runningText})
const fenced = some(fc.oneof(noise, pick('', '# no comment', ':::', '  x')), 0, 3).map((lines) =>
  lines.filter((line) => !/^\s*(```|\$\$\$)\s*$/.test(line)).join('\n')
)

const alignment = pick('left', 'right', 'center', 'comma', 'decimal')
const table = attributed('Table', {
  kind: pick('simple', 'gfm'),
  align: some(alignment, 3, 3),
  children: some(attributed('Row', {children: some(oneLine, 0, 3)}), 1, 3)
}).map((node) => {
  const isGfm = node.kind === 'gfm'
  const children = node.children.map((row, index) => ({
    ...row,
    ...(isGfm && index === 0 && {head: true}),
    children: row.children.map((children, column) => {
      return {type: 'Cell', row: isGfm ? Math.max(index - 1, 0) : index, column, children}
    })
  }))
  const length = Math.max(...children.map((row) => row.children.length))
  return {...node, children, align: isGfm ? node.align : new Array(length).fill('left')}
})

const image = attributed('ImageBlock', {src: url, children: oneLine})
const file = (path) =>
  attributed('FileRef', {path: pick(path), query: pick(''), fragment: pick('', 'f')})

const leaf = fc.oneof(
  {weight: 4, arbitrary: paragraph},
  attributed('CodeBlock', {language: pick('text', 'js', 'c++ x'), value: fenced}),
  attributed('MathBlock', {value: fenced}),
  attributed('RefDefinition', {id: name, children: inlines(true)}),
  attributed('FileRefGroup', {
    group: pick('image'),
    children: some(fc.oneof(image, file('/a.png')), 2, 3)
  }),
  file('/a.txt'),
  image,
  table
)

/** Two lists side by side would be one, and so would a Section and the blocks after it. */
function arrange([blocks, sections]) {
  const apart = blocks.filter(
    (block, index) => block.type !== 'List' || blocks[index - 1]?.type !== 'List'
  )
  return [...apart, ...sections]
}

function blocks(depth) {
  const block = depth === 0 ? leaf : fc.oneof(leaf, container(depth - 1))
  const plain = some(block, 0, 3).map((all) => arrange([all, []]))
  const section = attributed('Section', {level: pick(2), children: fc.tuple(oneLine, plain)}).map(
    ({children: [heading, body], ...node}) => ({
      ...node,
      children: [{type: 'Heading', children: heading}, ...body]
    })
  )
  return fc.tuple(plain, some(section, 0, depth > 1 ? 2 : 1)).map(arrange)
}

function list(depth) {
  const nested = depth > 0 ? some(list(depth - 1), 0, 1) : fc.constant([])
  const tight = fc.tuple(inlines(true), nested).map((parts) => parts.flat())
  const spread = fc.tuple(paragraph, paragraph, blocks(depth)).map((parts) => parts.flat())
  return attributed('List', {
    kind: pick('bullet', 'numbered', 'checklist'),
    start: pick(0, 1, 9, 999_999_999),
    children: some(
      attributed('ListItem', {checked: fc.boolean(), children: fc.oneof(tight, tight, spread)}),
      1,
      3
    )
  }).map((node) => ({
    ...node,
    start: node.kind === 'numbered' ? node.start : null,
    loose: node.children.some((item) => item.children[0]?.type === 'Paragraph'),
    children: node.children.map(({checked, ...item}) =>
      node.kind === 'checklist' ? {...item, type: 'TaskItem', checked} : item
    )
  }))
}

function container(depth) {
  const children = blocks(depth)
  return fc.oneof(
    attributed('QuoteBlock', {children}),
    attributed('NamedBlock', {name, children}),
    list(depth)
  )
}

/** Documents that Cutdown can say. */
export const trees = fc
  .tuple(blocks(2), some(fc.tuple(attributed('ThematicBreak', {}), blocks(0)), 0, 1))
  .map(([first, rest]) => ({
    type: 'Document',
    children: [first, ...rest.map((parts) => parts.flat())].map((children) => ({
      type: 'Page',
      children
    }))
  }))
