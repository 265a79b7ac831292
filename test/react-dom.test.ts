// @vitest-environment happy-dom
import {callouts, rehypeHeadingIds} from 'cutdown'
import {Cutdown, CutdownHooks} from 'cutdown/react'
import fc from 'fast-check'
import {act, Component, createElement as h, StrictMode, useState} from 'react'
import {createRoot, hydrateRoot} from 'react-dom/client'
import {renderToString} from 'react-dom/server'
import remarkEmoji from 'remark-emoji'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {loadFixtures} from './fixtures/load.ts'
import {anySource} from './properties/sources.ts'

globalThis.IS_REACT_ACT_ENVIRONMENT = true

// React says all that it dislikes there.
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => {
  const {calls} = vi.mocked(console.error).mock
  vi.restoreAllMocks()
  expect(calls).toEqual([])
})

function mount(options = {}) {
  const container = document.createElement('div')
  const root = createRoot(container, options)
  return {container, show: (element) => act(() => root.render(element))}
}

function mounted(element) {
  const {container, show} = mount()
  show(element)
  return container
}

const prefixesOf = (source, step) =>
  Array.from({length: Math.ceil(source.length / step)}, (_, at) => source.slice(0, (at + 1) * step))

const article = `= Tea for {{who}}

First __strong__ words.[][^a]

:::box {kind=tip}
In a box.
:::

:::tabs
:::tab A
One
:::
:::

== Kinds

- green
- black

| a | b |
|---|---|
| 1 | 2 |

:::tabs
:::tab B
Two
:::
:::

Last [link](https://example.com).

[^a]: A note.

~~~
who: two
~~~
`

describe.each([
  ['no plugins', () => ({})],
  ['sections', () => ({sections: true, untrusted: true})],
  ['a rehype plugin', () => ({rehypePlugins: [rehypeHeadingIds]})],
  ['a remark plugin', () => ({remarkPlugins: [[remarkEmoji, {emoticon: false}]]})],
  ['a function written in place', () => ({resolveLink: () => undefined})]
])('streaming with %s', (_, options) => {
  const renders = []
  const box = ({children}) => (renders.push('box'), h('aside', null, children))
  const li = (props) => (renders.push(props.children), h('li', props))
  const element = (source, streaming) =>
    h(Cutdown, {...options(), blocks: {...callouts, box}, components: {li}, streaming}, source)

  test('keeps the DOM nodes of finished blocks, and does not render them again', () => {
    const {container, show} = mount()
    const cut = article.indexOf('lack')
    for (const text of prefixesOf(article.slice(0, cut), 3)) show(element(text, true))
    const nodes = () =>
      ['h1', 'strong', 'aside p', 'li'].map((name) => container.querySelector(name).firstChild)
    const before = nodes()
    renders.length = 0

    for (const text of prefixesOf(article, 3)) if (text.length > cut) show(element(text, true))
    show(element(article, false))
    expect(nodes().map((node, index) => node === before[index])).toEqual([true, true, true, true])
    expect(renders).toContain('black')
    expect(renders.filter((each) => each === 'box' || each === 'green')).toEqual([])
  })

  test('shows what a new component would, with footnotes and later Meta', () => {
    const {container, show} = mount()
    for (const text of prefixesOf(article, 7)) {
      show(element(text, true))
      expect(container.isEqualNode(mounted(element(text, true)))).toBe(true)
    }
    show(element(article, false))
    expect(container.isEqualNode(mounted(element(article, false)))).toBe(true)
    expect(container.querySelector('h1').textContent).toBe('Tea for two')
    expect(container.querySelector('.footnotes li').textContent).toContain('A note.')
    expect(container.querySelector('sup').textContent).toBe('1')
  })
})

test('no marker shows while text streams, and at the end an open one is text', () => {
  const {container, show} = mount()
  show(h(Cutdown, {streaming: true}, 'Some __stro'))
  expect(container.innerHTML).toBe('<p>Some <strong>stro</strong></p>')
  show(h(Cutdown, null, 'Some __stro'))
  expect(container.innerHTML).toBe('<p>Some __stro</p>')
})

test('any text after any other gives what it gives alone', () => {
  const step = fc.tuple(anySource, fc.boolean(), fc.boolean())
  const law = (steps) => {
    const {container, show} = mount()
    let source = ''
    for (const [text, isAdded, streaming] of steps) {
      source = isAdded ? source + text : text
      show(h(Cutdown, {streaming}, source))
      expect(container.isEqualNode(mounted(h(Cutdown, {streaming}, source)))).toBe(true)
    }
  }
  fc.assert(fc.property(fc.array(step, {maxLength: 5}), law), {seed: 18, numRuns: 100})
})

test('a changed option or component reaches finished blocks', () => {
  const {container, show} = mount()
  const element = (props) => h(Cutdown, {streaming: true, ...props}, '[a][b]\n\nc')
  show(element({}))
  show(element({resolveLink: () => '/z', components: {p: 'div'}}))
  expect(container.innerHTML).toBe('<div><a href="/z">a</a></div>\n<div>c</div>')
})

test.each([Cutdown, CutdownHooks])(
  '`onMessage` waits for the end, is called once, and may set state: %o',
  async (component) => {
    function Editor({streaming}) {
      const [codes, setCodes] = useState([])
      const onMessage = ({ruleId}) => setCodes((old) => [...old, ruleId])
      const props = {streaming, onMessage, resolveLink: () => undefined}
      return [h(component, {...props, key: 0}, '{{a}} b'), codes.join()]
    }
    const {container, show} = mount()
    await act(async () => show(h(StrictMode, null, h(Editor, {streaming: true}))))
    expect(container.textContent).toBe('{{a}} b')
    await act(async () => show(h(StrictMode, null, h(Editor, {streaming: false}))))
    expect(container.textContent).toBe('{{a}} bundefined-variable')
  }
)

test('every fixture hydrates with no warning', () => {
  const sources = [article, ...loadFixtures().map(({input}) => input)]
  expect(sources.length).toBeGreaterThan(100)
  for (const source of sources) {
    const element = h(Cutdown, {blocks: callouts}, source)
    const container = document.createElement('div')
    container.innerHTML = renderToString(element)
    const errors = []
    act(() => void hydrateRoot(container, element, {onRecoverableError: (e) => errors.push(e)}))
    expect(errors, source).toEqual([])
  }
})

describe('CutdownHooks', () => {
  test('shows the fallback, then each result, and skips text that was overtaken', async () => {
    const waiting = []
    const waits = () => (_, file) => new Promise((go) => waiting.push({text: String(file), go}))
    const {container, show} = mount()
    const write = (text) =>
      act(async () =>
        show(h(CutdownHooks, {rehypePlugins: [waits], fallback: '…', streaming: true}, text))
      )

    for (const text of ['a\n\nb', 'a\n\nbc', 'a\n\nbcd']) await write(text)
    expect(container.innerHTML).toBe('…')
    await act(async () => waiting[0].go())
    expect(container.innerHTML).toBe('<p>a</p>\n<p>b</p>')
    const first = container.firstChild
    await act(async () => waiting[1].go())
    expect(container.innerHTML).toBe('<p>a</p>\n<p>bcd</p>')
    expect(container.firstChild).toBe(first)
    expect(waiting.map(({text}) => text)).toEqual(['a\n\nb', 'a\n\nbcd'])
  })

  test('throws a plugin’s error to the nearest boundary', async () => {
    class Boundary extends Component {
      state = {}
      static getDerivedStateFromError = (error) => ({error})
      render = () => this.state.error?.message ?? this.props.children
    }
    const fails = () => () => Promise.reject(new Error('No tea'))
    const {container, show} = mount({onCaughtError() {}})
    await act(async () => show(h(Boundary, null, h(CutdownHooks, {rehypePlugins: [fails]}, 'a'))))
    expect(container.textContent).toBe('No tea')
  })
})
