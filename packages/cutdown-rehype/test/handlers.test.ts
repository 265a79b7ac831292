import {cutdownParse, fromCutdown} from 'cutdown-parse'
import {toHtml} from 'hast-util-to-html'
import {unified} from 'unified'
import {describe, expect, test} from 'vitest'
import {cutdownRehype, defaultHandlers, toHast} from '../src/index.ts'
import {h, html, render, text} from './render.ts'

const as = (tagName: string) => (state, node) => h(tagName, {}, state.all(node))

describe('a handler’s result', () => {
  test('gets the node’s attributes, made safe, and its position', () => {
    const note = (state, node) => h('aside', {className: ['box']}, state.all(node))
    const result = render(':::note {.a onclick=x}\nb\n:::', {blocks: {note}})
    expect(result.html).toBe('<aside class="box a" data-onclick="x"><p>b</p></aside>')
    expect(result.hast.children[0].position.end.line).toBe(3)
  })

  test('is left alone if the handler has placed them', () => {
    const note = (state, node) =>
      h('div', {}, [state.applyData(node, h('aside')), ...state.all(node)])
    expect(html(':::note {#a}\n:::note {#b}\n:::\n:::', {blocks: {note}})).toBe(
      '<div><aside id="a"></aside><div><aside id="b"></aside></div></div>'
    )
  })

  test('may be the same object each time, text, a list or nothing', () => {
    const icon = h('i', {className: ['icon']})
    const spans = {a: () => icon, b: () => text('B'), c: () => [text('C')], d: () => undefined}
    expect(html('::a{.x} ::a ::b{.y} ::c ::d', {spans})).toBe(
      '<p><i class="icon x"></i> <i class="icon"></i> <span class="y">B</span> C </p>'
    )
  })

  test('is not a link in a link, and can have a safe URL', () => {
    const go = (state, node) => h('a', {href: state.safeUrl(node.attributes[0].value, node)})
    expect(render('::go{to=é} ::go{to=vbscript:x} [::go{to=b}](c)', {spans: {go}})).toMatchObject({
      html:
        '<p><a href="%C3%A9" data-to="é"></a> <a data-to="vbscript:x"></a> ' +
        '<a href="c"><span data-to="b"></span></a></p>',
      codes: ['unsafe-url', 'nested-link']
    })
  })

  test('for a Heading gets the Section’s attributes', () => {
    expect(html('= A {#a}', {handlers: {Heading: as('header')}})).toBe('<header id="a">A</header>')
  })

  test('that is a block stays out of an item’s paragraph', () => {
    const change = ([list]) => list.children[0].children.push({type: 'Box'})
    expect(html('- a\n\n  - b', {handlers: {Box: as('div')}}, change)).toMatch(
      /<\/ul>\n<div><\/div>\n<\/li>/
    )
  })
})

test('`handlers` win over extensions, and those over the built-in ones', () => {
  const extensions = [{name: 'x', toHast: {Emphasis: as('i'), Strong: as('b')}}]
  expect(html('**a**__b__', {extensions, handlers: {Strong: as('u')}})).toBe(
    '<p><i>a</i><u>b</u></p>'
  )
})

test('`passThrough` copies a node, with its children converted', () => {
  const hast = toHast(fromCutdown('**a**'), {passThrough: ['Emphasis']})
  expect(hast.children[0].children).toMatchObject([{type: 'Emphasis', children: [text('a')]}])
})

describe('data', () => {
  const withData = (source, data, options = {}) =>
    html(source, options, ([node]) => (node.data = data))

  test('`hName`, `hProperties` and `hChildren` change the element', () => {
    const data = {hName: 'b', hProperties: {style: 'x'}, hChildren: [text('c')]}
    expect(withData('a {#i}', data)).toBe('<b id="i" style="x">c</b>')
  })

  test('of a code block goes on the `<code>`', () => {
    expect(withData('```\n```', {hProperties: {id: 'a'}})).toBe('<pre><code id="a"></code></pre>')
  })

  test('of a Section goes on its element, else on its heading', () => {
    const hProperties = {id: 'a'}
    expect(withData('= A', {hProperties})).toBe('<h1 id="a">A</h1>')
    expect(withData('= A', {hProperties}, {sections: true})).toMatch(/^<section id="a">\n<h1>/)
    expect(withData('= A', {hName: 'article'})).toBe('<article>\n<h1>A</h1>\n</article>')
  })

  test('can wrap a Page, and name a Span', () => {
    const change = ([paragraph], tree) => {
      tree.children[0].data = {hName: 'main'}
      paragraph.children[0].data = {hName: 'wbr'}
    }
    expect(html('::a', {}, change)).toBe('<main>\n<p><wbr></p>\n</main>')
  })
})

describe('a node of an unknown type', () => {
  const retype = (source, options = {}, data?) =>
    render(source, options, ([{children}]) => Object.assign(children[0], {type: 'Odd', data}))

  test.each([
    ['children', '**a** b', '<p>a b</p>'],
    ['value', '``a`` b', '<p>a b</p>'],
    ['source', '{{a}} b', '<p>{{a}} b</p>'],
    ['attributes', '**a**{.c} b', '<p><span class="c">a</span> b</p>']
  ])('keeps its %s', (_, source, html) => {
    expect(retype(source)).toMatchObject({html, messages: [{ruleId: 'unknown-node', column: 1}]})
  })

  test('stays a block among blocks', () => {
    const change = (blocks) => blocks.forEach((block) => (block.type = 'toString'))
    expect(html('> a\n\nb', {}, change)).toBe('<div>\n<p>a</p>\n</div>\n<div>b</div>')
  })

  test('needs no message with `data.hName` or `unknownHandler`', () => {
    const expected = {html: '<p><mark>a</mark></p>', codes: []}
    expect(retype('**a**', {}, {hName: 'mark'})).toMatchObject(expected)
    expect(retype('**a**', {unknownHandler: as('mark')})).toMatchObject(expected)
  })
})

describe('the plugin', () => {
  const parser = unified().use(cutdownParse).freeze()
  const run = (processor, source) => toHtml(processor.runSync(parser.parse(source)))

  test('reads extensions when it runs', () => {
    function later() {
      this.data().cutdownExtensions = [{name: 'x', toHast: {Emphasis: as('i')}}]
    }
    expect(run(unified().use(cutdownRehype).use(later), '**a**')).toBe('<p><i>a</i></p>')
  })

  test('takes the settings, then its options, and never a file set', () => {
    const settings = {variables: {a: 1}, sections: true, handlers: {Text: () => 'for a writer'}}
    const processor = unified().data('settings', settings)
    expect(run(processor().use(cutdownRehype, {sections: false}), '= {{a}}.')).toBe('<h1>1.</h1>')
    expect(run(unified().use(cutdownRehype, undefined, settings), '= a')).toBe('<h1>a</h1>')
  })

  test('as a bridge runs the processor, and keeps the tree', async () => {
    const seen = []
    const destination = unified().use(() => async (hast) => void seen.push(toHtml(hast)))
    const tree = parser.parse('{{a}}')
    const bridge = unified().use(cutdownRehype, destination, {variables: {a: 1}})
    expect(await bridge.run(tree)).toBe(tree)
    expect(seen).toEqual(['<p>1</p>'])
  })
})

describe('`defaultHandlers`', () => {
  const boxed = (type) => (state, node, parent) =>
    h('div', {}, [defaultHandlers[type](state, {...node}, parent)])

  test('place the attributes once, also those of a copy', () => {
    expect(html('``` {#a}\n```', {handlers: {CodeBlock: boxed('CodeBlock')}})).toBe(
      '<div><pre id="a"><code></code></pre></div>'
    )
  })

  test('can be called from `blocks`', () => {
    expect(html(':::a {#b}\n:::', {blocks: {a: boxed('NamedBlock')}})).toBe(
      '<div><div class="a" id="b">\n</div></div>'
    )
  })
})

test('a handler with an mdast name is told the type, unless a plugin made such a node', () => {
  const handlers = {link: as('b')}
  expect(render('[a](b)', {handlers}).messages).toMatchObject([
    {ruleId: 'unused-handler', reason: expect.stringContaining('the type is `Link`')}
  ])
  const change = ([{children}]) => (children[0].type = 'link')
  expect(render('[a](b)', {handlers}, change)).toMatchObject({html: '<p><b>a</b></p>', codes: []})
})

test('every option takes `null`', () => {
  const names =
    `allowDangerousAttributes allowDangerousProtocol blocks clobberPrefix extensions file
    footnoteBackContent footnoteBackLabel footnoteLabel footnoteLabelProperties footnoteLabelTagName
    handlers passThrough resolveLink sections spans unknownHandler untrusted variables`.split(/\s+/)
  const tree = fromCutdown('= ::a {{b}} [c][^d] {e=f}\n:::g\n:::\n[^d]: [h](javascript:i)')
  const options = Object.fromEntries(names.map((name) => [name, null]))
  expect(toHast(tree, options)).toEqual(toHast(tree, null))
  expect(unified().use(cutdownRehype, options).runSync(tree)).toEqual(toHast(tree))
})
