import {cutdownMatter} from 'cutdown-matter'
import {fromCutdown} from 'cutdown-parse'
import {toHtml} from 'hast-util-to-html'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {rehypeHeadingIds} from '../src/index.ts'
import {headingIdsOf, listAnchors, listHeadings} from '../src/internal.ts'
import {render} from './render.ts'

test('an id is never empty, and never one that the author uses later', () => {
  const {hast} = render('= Setup\n= Other {#setup}\n= ?\n= constructor\n= Setup')
  rehypeHeadingIds()(hast)
  expect(toHtml(hast).match(/(?<=id=")[^"]*/g)).toEqual([
    'setup-1',
    'setup',
    'heading',
    'constructor',
    'setup-2'
  ])
})

test('the list of headings has their level and text, without the notes', () => {
  expect(listHeadings(render('======= Tea[][^a]\n\n[^a]: Hot').hast)).toEqual([
    {depth: 7, slug: 'tea1', text: 'Tea'}
  ])
})

test('the anchors of a Cutdown tree are the ids of its HTML, and cause no message', () => {
  const file = new VFile('~~~\nv: Two\n~~~\n= Part {{v}} {{none}}\nText {#p}\n\n== B {#b}')
  const tree = fromCutdown(String(file))
  cutdownMatter()(tree, file)
  const anchors = listAnchors(tree, {file})

  expect(anchors.map(({id, heading, isSlug}) => [id, heading?.depth, isSlug])).toEqual([
    ['part-two-none', 1, true],
    ['p', undefined, false],
    ['b', 2, false]
  ])
  expect(anchors[0].position).toBe(tree.children[0].children[1].children[0].position)
  expect(file.messages).toEqual([])
})

test('each Section has the id of its heading, in a tree without positions too', () => {
  const json = JSON.stringify(fromCutdown('= A\n> == B {#a}'), (key, value) =>
    key === 'position' ? undefined : value
  )
  const ids = headingIdsOf(JSON.parse(json))
  expect([...ids].map(([{level}, id]) => [level, id])).toEqual([
    [1, 'a-1'],
    [2, 'a']
  ])
})
