import {cutdownMatter} from 'cutdown-matter'
import {fromCutdown} from 'cutdown-parse'
import {listAnchors} from 'cutdown-rehype/internal'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {loadFixtures} from '../../../test/fixtures/load.ts'
import {idsOf, nodesOf} from '../src/internal.ts'

function parse(source) {
  const tree = fromCutdown(source)
  cutdownMatter()(tree, new VFile())
  return tree
}

// The linter turns only a part of a document into HTML to find its ids.
test.each([
  ['an id in a later block', '= A\n\n- **b**{#a}', 'a-1'],
  ['a heading in another block', ':::note\n> = A\n:::\n\n= A', 'a-1'],
  ['a note in an earlier block', 'a[][^a]\n\n= B[][^b]\n\n[^a]: A\n\n[^b]: B', 'b2'],
  ['a variable', '~~~\nv: Two\n~~~\n\n= Part {{v}}', 'part-two']
])('a heading’s id takes account of %s', (_, source, id) => {
  expect(idsOf(nodesOf(parse(source))).known).toContain(id)
})

test('every id in the HTML of the corpus is known', () => {
  for (const {input} of loadFixtures()) {
    const tree = parse(input)
    const inHtml = listAnchors(tree).map(({id}) => id)
    expect([...idsOf(nodesOf(tree)).known], input).toEqual(expect.arrayContaining(inHtml))
  }
})
