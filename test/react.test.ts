import {callouts, cutdownLint, cutdownMention, rehypeHeadingIds, sanitizeSchema} from 'cutdown'
import {toHtml} from 'cutdown'
import {Cutdown, CutdownAsync} from 'cutdown/react'
import {Component, createElement as h, memo} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import rehypeKatex from 'rehype-katex'
import rehypeSanitize from 'rehype-sanitize'
import remarkEmoji from 'remark-emoji'
import remarkToc from 'remark-toc'
import {visit} from 'unist-util-visit'
import {describe, expect, test} from 'vitest'

const render = (source, props = {}) => renderToStaticMarkup(h(Cutdown, props, source))

/** The props that the component for `::x` gets, and the codes of the messages. */
function propsOf(attributes, options = {}) {
  let props
  const codes = []
  const x = (given) => ((props = given), null)
  const onMessage = ({ruleId}) => codes.push(ruleId)
  render(`a ::x{${attributes}} b`, {...options, spans: {x}, onMessage})
  return {props, codes}
}

test('the markup is that of `toHtml`, and text stays text', () => {
  const source = '~~~\nto: you\n~~~\n= Hi {{to}} {#hi .big}\n\n- __a__\n- [b](/b)'
  expect(render(source)).toBe(toHtml(source))
  expect(render('<script>a</script>')).toBe('<p>&lt;script&gt;a&lt;/script&gt;</p>')
})

test('no text is nothing, and other children are refused', () => {
  expect([render(undefined), render(null), render('')]).toEqual(['', '', ''])
  expect(() => render(['a', 'b'])).toThrow('Expected one string')
})

test('a tag name is refused as the component for a block', () => {
  expect(() => render('a', {blocks: {note: 'aside'}})).toThrow('a component for `note` in `blocks`')
})

test('it takes the options of the parser and the bridge, and `null` for any', () => {
  const options = {sections: true, variables: {a: 1}, resolveLink: ({target}) => `/${target}/`}
  const source = '= {{a}}\n[b][c]'
  expect(render(source, options)).toBe(toHtml(source, options))
  expect(() => render('abc', {maxLength: 2})).toThrow(/2/)

  const names = ['components', 'blocks', 'spans', 'extensions', 'onMessage', 'streaming']
  const lists = ['remarkPlugins', 'cutdownPlugins', 'rehypePlugins']
  const nulls = Object.fromEntries([...names, ...lists].map((name) => [name, null]))
  expect(render('a', nulls)).toBe('<p>a</p>')
})

describe('components', () => {
  const a = (props) => h('i', null, JSON.stringify(Object.keys(props)).replaceAll('"', ''))

  test('stand in for elements, and get the node only if asked', () => {
    expect(render('= [a](/b)', {components: {a, h1: 'h2'}})).toBe('<h2><i>[href,children]</i></h2>')
    expect(render('[a](/b)', {components: {a}, passNode: true})).toContain('[href,node,children]')
  })

  test('never get a link or an image that has no URL', () => {
    const source = '[a](javascript:b) [c]() ![d]() ![e](javascript:f)'
    expect(render(source, {components: {a, img: a}})).not.toContain('<i>')
  })
})

describe('a component for a block or a span', () => {
  test('gets the attributes as strings, and the content', () => {
    const box = ({children, kind}) => h('aside', {className: kind}, children)
    expect(render(':::box Title {kind=tip}\nText\n:::\n\n:::other\na\n:::', {blocks: {box}})).toBe(
      '<aside class="tip"><p>Title</p><p>Text</p></aside>\n<div class="other">\n<p>a</p>\n</div>'
    )
    expect(propsOf('#i .a .b size=3 open myKey="a b" data-x=1 once')).toEqual({
      props: {
        id: 'i',
        className: 'a b',
        size: '3',
        open: '',
        myKey: 'a b',
        'data-x': '1',
        once: ''
      },
      codes: []
    })
  })

  test('may be a class, a memo, or the one for code blocks', () => {
    class Old extends Component {
      constructor(props, context) {
        super(props, context)
      }
      render = () => 'old'
    }
    const code = ({children, title}) => h('figure', {title}, children)
    const props = {spans: {a: Old, b: memo(() => 'memo')}, blocks: {'```': code}}
    expect(render('::a ::b\n\n```js {title=t}\nc\n```', props)).toBe(
      '<p>old memo</p>\n<figure title="t"><pre><code class="language-js">c\n</code></pre></figure>'
    )
  })

  test('can stand beside the bridge’s handlers', () => {
    const html = render(':::note\n:::x\n:::\n:::', {blocks: {...callouts, x: () => h('hr')}})
    expect(html).toMatch(/^<aside class="callout callout-note".*<hr\/>/s)
  })

  test('is never found among the fields of every object', () => {
    expect(render('::constructor', {spans: {}})).toBe('<p>::constructor</p>')
  })

  test.each([
    ...['children', 'ref', 'key', 'style', 'STYLE', 'dangerouslySetInnerHTML', 'srcDoc'],
    ...['onClick', 'onclick', 'onpointerrawupdate', '__proto__', 'toString']
  ])('never gets `%s`', (key) => {
    expect(propsOf(`${key}=a`, {allowDangerousAttributes: true})).toEqual({
      props: {},
      codes: ['attributes-dropped']
    })
  })

  test.each([
    'href=javascript:a',
    'imageUrl=" JavaScript:a"',
    'to=vbscript:a',
    'anything=data:text/html,a',
    'srcSet="a.png 1x, javascript:a 2x"'
  ])('never gets the URL in `%s`', (attribute) => {
    expect(propsOf(attribute)).toEqual({props: {}, codes: ['unsafe-url']})
  })

  test('gets safe URLs, and prose as it was typed', () => {
    const {props} = propsOf('href="/a b" to="/a b" title="JavaScript: a guide"')
    expect(props).toEqual({href: '/a%20b', to: '/a b', title: 'JavaScript: a guide'})
    expect(propsOf('href=file:a', {allowDangerousProtocol: true}).props).toEqual({href: 'file:a'})
  })

  test('gets a stranger’s names with the prefix', () => {
    const options = {untrusted: true, clobberPrefix: 'c-'}
    expect(propsOf('#i .a className=b hx-get=/x href=#i size=3', options).props).toEqual({
      id: 'c-i',
      className: 'c-a c-b',
      'data-c-hx-get': '/x',
      href: '#c-i',
      size: '3'
    })
  })

  test('outlives a plugin that copies the tree', () => {
    const rehypePlugins = [[rehypeSanitize, sanitizeSchema]]
    expect(propsOf('size=3', {rehypePlugins}).props).toEqual({size: '3'})
  })
})

test('a trusted author’s attributes cannot break React', () => {
  const source = 'a {style="color: red" ref=b key=c children=d}\n\ne {style=:}'
  expect(render(source, {allowDangerousAttributes: true})).toBe(
    '<p style="color:red">a</p>\n<p>e</p>'
  )
})

describe('plugins', () => {
  const shouts = () => (tree) =>
    visit(tree, 'Text', (node) => void (node.value = node.value.toUpperCase()))
  const waits = () => () => new Promise((resolve) => setImmediate(resolve))

  test.each([false, true])('of all three kinds run, with streaming %s', (streaming) => {
    const html = render('= Contents\n= Tea\n:tea: for @ann $$x$$.', {
      streaming,
      remarkPlugins: [remarkToc, remarkEmoji],
      cutdownPlugins: [cutdownMention, shouts],
      rehypePlugins: [rehypeHeadingIds, rehypeKatex]
    })
    expect(html).toMatch(/href="#tea".*<h1 id="tea">TEA.*🍵 FOR <.*@ann.*<math /s)
  })

  test('may leave a root or raw HTML in the tree, which stays text', () => {
    const adds = () => (tree) =>
      void tree.children.push({type: 'root', children: [{type: 'raw', value: '<b>'}]})
    expect(render('a', {rehypePlugins: [adds]})).toBe('<p>a</p>&lt;b&gt;')
  })

  test.each(['remarkPlugins', 'cutdownPlugins', 'rehypePlugins'])(
    'in %s may be async in `CutdownAsync`, and `Cutdown` says so',
    async (list) => {
      const element = await CutdownAsync({children: 'a', [list]: [waits]})
      expect(renderToStaticMarkup(element)).toBe('<p>a</p>')
      expect(() => render('a', {[list]: [waits]})).toThrow('Use `CutdownAsync`')
    }
  )

  test('that fail are not ignored', async () => {
    const fails = () => (_, file) => file.fail('No tea')
    expect(() => render('a', {rehypePlugins: [fails]})).toThrow('No tea')
    await expect(CutdownAsync({rehypePlugins: [waits, fails]})).rejects.toThrow('No tea')
  })
})

test('`onMessage` gets the messages of the parser, of plugins and of the bridge, with places', () => {
  const messages = []
  const onMessage = ({line, ruleId}) => messages.push(`${line} ${ruleId}`)
  render('quick\nbrown\n\n{{a}}\n\n```\nb', {cutdownPlugins: [cutdownLint], onMessage})
  expect(messages.sort()).toEqual(['1 glued-words', '4 undefined-variable', '6 CDN-0001'])
})
