import {fromCutdown, toHast, tokenize, toSpecResult} from 'cutdown'
import assert from 'node:assert/strict'
import {VFile} from 'vfile'

/** What holds for any string. Each law throws where it is broken, and none may throw otherwise. */
export const laws: Record<string, (source: string) => void> = {
  'tokens are balanced and cover the source exactly'(source) {
    const open = []
    let covered = 0
    for (const [kind, token] of tokenize(source)) {
      if (kind === 'enter') {
        assert.equal(token.start, covered)
        assert.ok(token.end > token.start && token.end <= (open.at(-1)?.end ?? source.length))
        open.push(token)
      } else {
        assert.equal(open.pop(), token)
        // A token with no others in it is what moves on.
        if (covered === token.start) covered = token.end
        assert.equal(covered, token.end)
      }
    }
    assert.deepEqual([open.length, covered], [0, source.length])
  },

  'positions nest and agree with the source'(source) {
    const file = new VFile()
    checkNode(fromCutdown(source, {file}), source, 0, source.length)
    for (const {place} of file.messages) checkPosition(place, source, 0, source.length)
  },

  'every letter outside comments is in the tree or in the range of a message'(source) {
    const file = new VFile()
    const kept = storedText(fromCutdown(source, {file}))
    const units = source.split('')
    for (const {place} of file.messages) units.fill(' ', place.start.offset, place.end.offset)
    for (const {type, start, end} of tokenize(source).list) {
      if (type === 'comment') assert.match(source.slice(0, start + 1), /(^\uFEFF?|[\n\r])[ \t]*#$/)
      // The `x` of a task is kept as `checked`.
      if (type === 'comment' || type === 'checkedMarker') units.fill(' ', start, end)
    }

    const counts = new Map()
    for (const letter of letters(kept)) counts.set(letter, (counts.get(letter) ?? 0) + 1)
    for (const letter of letters(units.join(''))) {
      assert.ok(counts.get(letter) > 0, `A \`${letter}\` is lost`)
      counts.set(letter, counts.get(letter) - 1)
    }
  },

  'line endings and a byte order mark change nothing'(source) {
    const plain = source.replace(/\r\n?/g, '\n').replace(/^\uFEFF+/, '')
    const expected = JSON.stringify(toSpecResult(plain))
    const variants = [
      plain.replaceAll('\n', '\r\n'),
      plain.replaceAll('\n', '\r'),
      `\uFEFF${plain}`
    ]
    for (const variant of variants) assert.equal(JSON.stringify(toSpecResult(variant)), expected)
  },

  'the default HTML has no script URL, event handler or style'(source) {
    checkElement(toHast(fromCutdown(source)))
  }
}

function checkNode(node, source, floor, ceiling) {
  checkPosition(node.position, source, floor, ceiling)
  const {start, end} = node.position
  if (node.type === 'Text') {
    const typed = source
      .slice(start.offset, end.offset)
      .replaceAll('\t', ' ')
      .replaceAll('\0', '\uFFFD')
    assert.notEqual(node.value, '')
    // A misplaced Meta is a Text too, and keeps its tabs.
    if (!/[\n\r\\]| {2}/.test(typed)) assert.equal(node.value.replaceAll('\t', ' '), typed)
  }

  let previous
  for (const child of node.children ?? []) {
    assert.ok(child.type !== 'Text' || previous?.type !== 'Text', 'Two Texts stand side by side')
    checkNode(child, source, previous?.position.end.offset ?? start.offset, end.offset)
    previous = child
  }
}

function checkPosition({start, end}, source, floor, ceiling) {
  assert.ok(floor <= start.offset && start.offset <= end.offset && end.offset <= ceiling)
  for (const {line, column, offset} of [start, end]) {
    const lines = source
      .slice(0, offset)
      .replace(/^\uFEFF/, '')
      .split(/\r\n?|\n/)
    assert.deepEqual([line, column], [lines.length, lines.at(-1).length + 1])
  }
}

/** The strings in a tree that come from the author, as opposed to names such as `Paragraph`. */
function storedText(value) {
  if (typeof value === 'string') return value
  if (typeof value !== 'object' || value === null) return ''
  return Object.entries(value)
    .filter(([key]) => !['type', 'kind', 'group', 'align', 'position'].includes(key))
    .map(([, field]) => storedText(field))
    .join(' ')
}

function letters(text) {
  return (text.match(/\p{L}/gu) ?? []).map((letter) => letter.toLowerCase())
}

function checkElement(node) {
  assert.notEqual(node.type, 'raw')
  assert.ok(!['script', 'style', 'iframe'].includes(node.tagName))
  for (const [name, value] of Object.entries(node.properties ?? {})) {
    assert.doesNotMatch(name, /^(on|style$)/i)
    if (name !== 'href' && name !== 'src') continue
    // Read as a browser reads it.
    const url = URL.parse(String(value), 'https://example.com/')?.href ?? ''
    assert.doesNotMatch(url, /^(javascript:|vbscript:|file:|data:(?!image\/(?!svg)))/i)
  }
  for (const child of node.children ?? []) checkElement(child)
}
