import {describe, expect, test} from 'vitest'
import {move} from './support.ts'

const site = {
  'guide/start.md': '',
  'guide/Tea.md': '## How to brew?\n\nText ^hot',
  'guide/Pots.md': '---\nid: crockery\n---\n',
  'guide/cups/index.md': '',
  'Pots.md': '',
  'shop/Tea.md': '',
  'shop/Café menu.md': "## What's new",
  'files/pot.png': '',
  '_posts/2024-01-02-news.md': ''
}
const options = {files: Object.keys(site), readFile: (path) => site[path]}
const moveInSite = (markdown) => move(markdown, options, 'guide/start.md')

describe('a link that worked on its site leads to its file', () => {
  test.each([
    ['[[Tea]]', '[Tea](Tea.md)'],
    ['[[shop/Tea|it]]', '[it](../shop/Tea.md)'],
    ['[[CAFE\u0301 MENU|it]]', '[it](../shop/Café%20menu.md)'],
    ['[[Tea#How to brew?|it]]', '[it](Tea.md#how-to-brew)'],
    ['[[Tea#^hot]]', '[Tea](Tea.md#hot)'],
    ['![[pot.png|200]]', '![pot](../files/pot.png) {width=200}'],
    ['![a](pot.png)', '![a](../files/pot.png)'],
    ['[a](./Tea)', '[a](Tea.md)'],
    ['[a](Tea.md/)', '[a](Tea.md)'],
    ['[a](../Pots/)', '[a](Pots.md)'],
    ['[a](cups/)', '[a](cups/index.md)'],
    ['[a](../Tea/?q#how-to-brew)', '[a](Tea.md?q#how-to-brew)'],
    ['<img src="../../files/pot.png" alt="a">', '![a](../files/pot.png)'],
    ['![a]({{ site.baseurl }}/files/pot.png)', '![a](../files/pot.png)'],
    ['[a]({{site.url}}{{site.baseurl}}/shop/Tea/#a)', '[a](../shop/Tea.md#a)'],
    ['[a]({{ site.baseurl }}/Pots.html)', '[a](../Pots.md)'],
    ['![a](@site/files/pot.png)', '![a](../files/pot.png)'],
    ['![a](@site/static/img/cup.png)', '![a](/img/cup.png)'],
    ['[a](pathname:///menu.pdf)', '[a](/menu.pdf)'],
    ['[a](crockery)', '[a](Pots.md)'],
    ['[a](../shop/Café%20menu.md#what-s-new)', '[a](../shop/Café%20menu.md#whats-new)'],
    ['[a]({% post_url 2024-01-02-news %})', '[a](../_posts/2024-01-02-news.md)']
  ])('%s', (markdown, expected) => {
    const {text, messages} = moveInSite(markdown)
    expect(text).toBe(expected)
    expect(messages.filter(({fatal}) => fatal !== undefined)).toEqual([])
  })
})

test.each([
  '[a](Tea.html)',
  '[a](/guide/Tea)',
  '[a](missing)',
  '[a]({{ site.url }}/missing)',
  '[a](https://example.org/Tea)'
])('%s stays as it is', (markdown) => {
  expect(moveInSite(markdown).text).toBe(markdown)
})

test('a wiki link to no file is reported', () => {
  expect(moveInSite('[[Coffee]]')).toMatchObject({
    text: '[Coffee](Coffee)',
    codes: ['unresolved-link']
  })
})
