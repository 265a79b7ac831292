import {cutdownLint} from 'cutdown-lint'
import {cutdownMention} from 'cutdown-mention'
import {visit} from 'unist-util-visit'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {Pipeline, serialize} from '../src/shared/pipeline.ts'

async function render(value, options = {}, pipeline = new Pipeline(options)) {
  const log = []
  const page = await pipeline.render(new VFile({path: 'a.cutdown', value}), (text) =>
    log.push(text)
  )
  return {...page, html: serialize(page.tree), log}
}

describe('options', () => {
  test('plugins run in order on their own trees, async ones too', async () => {
    const shout = () => async (tree, file) => {
      await new Promise(setImmediate)
      visit(tree, 'Text', (node) => void (node.value = node.value.toUpperCase()))
      file.data.matter.added = `${file.data.matter.title}!`
    }
    const append = (value) => async (tree) => {
      await new Promise(setImmediate)
      tree.children.push({type: 'raw', value})
    }
    const options = {cutdownPlugins: [shout], rehypePlugins: [[append, '<hr>']]}
    expect(await render('~~~\ntitle: T\n~~~\na {{added}}', options)).toMatchObject({
      html: '<p>A T!</p><hr>',
      matter: {title: 'T', added: 'T!'}
    })
  })

  test.each([
    ['~~~\na: 1\n~~~\n= {{a}}', 'heading', '<h1 id="1">1</h1>'],
    ['= {{a}}\n~~~toml\na = 1\n~~~', 'heading', '<h1 id="1">1</h1>'],
    [
      '{{a}}\n\n---\n~~~\na: 1\n~~~\n{{a}}',
      'paragraph,thematicBreak,cutdownBlock,paragraph',
      '<p>{{a}}</p>\n<hr>\n<p>1</p>'
    ]
  ])(
    'remark plugins do not see the Meta of %j, which still fills variables',
    async (text, types, html) => {
      const listTypes = () => (tree, file) => {
        file.data.matter = {...file.data.matter, types: String(tree.children.map(({type}) => type))}
      }
      expect(await render(text, {remarkPlugins: [listTypes]})).toMatchObject({
        html,
        matter: {types}
      })
    }
  )

  test('the parser and the bridge get theirs', async () => {
    const options = {sections: true, variables: {a: 1}, fileGroups: {video: ['webm']}}
    const {html} = await render('= {{a}}\n/b.webm', options)
    expect(html).toMatch(/^<section>\s*<h1 id="1">1<\/h1>.*<video/s)
  })

  test('`untrusted` reaches the bridge, and the ids and the list of headings', async () => {
    const {html, headings} = await render('= Top\n[a](#top) {.overlay}', {untrusted: true})
    expect(html).toContain('<a href="#user-content-top" class="user-content-overlay">')
    expect(headings).toEqual([{depth: 1, slug: 'user-content-top', text: 'Top'}])
  })

  test('limits can be lowered, and raised for every step', async () => {
    await expect(render('a\n\n'.repeat(9), {maxNodes: 5})).rejects.toThrow(/^a\.cutdown:.* 5 /)
    const options = {maxDepth: 400, remarkPlugins: [() => () => {}]}
    const {html} = await render(`${'>'.repeat(300)} a`, options)
    expect(html.match(/<blockquote>/g)).toHaveLength(300)
  })

  test('syntax extensions work', async () => {
    const {html} = await render('@ana', {
      cutdownPlugins: [[cutdownMention, {url: (name) => `/${name}`}]]
    })
    expect(html).toContain('href="/ana"')
  })

  test('the HTML is safe by default', async () => {
    const {html} = await render('<b> [a](javascript:x) {onclick=y}')
    expect(html).not.toMatch(/<b>|javascript:| onclick/)
  })
})

test.each([
  ['yaml', 'title: T'],
  ['toml', 'title = "T"'],
  ['json', '{"title": "T"}']
])('%s Meta at the end of a section is the data, and fills variables', async (format, meta) => {
  const {matter, html} = await render(
    `= {{title}}\n\ntext\n\n~~~${format}\n${meta}\n~~~\n---\n~~~\nlater: 1\n~~~`
  )
  expect(matter).toEqual({title: 'T'})
  expect(html).toContain('<h1 id="t">T</h1>')
})

describe('headings', () => {
  const slugs = ({headings}) => headings.map(({slug}) => slug)

  test('ids start afresh in each file', async () => {
    const pipeline = new Pipeline({})
    const pages = await Promise.all([1, 2].map(() => render('= Setup\n= Setup', {}, pipeline)))
    expect(pages.map(slugs)).toEqual([
      ['setup', 'setup-1'],
      ['setup', 'setup-1']
    ])
  })

  test('an id is never empty, nor one that the author has used', async () => {
    const page = await render('= Setup  \n= Other {#setup}\n= ?\n= constructor')
    expect(slugs(page)).toEqual(['setup-1', 'setup', 'heading', 'constructor'])
  })

  test('plugins see the ids, and the list sees what plugins did', async () => {
    const plugin = () => (tree) => {
      tree.children[0].properties.id += '-seen'
      tree.children.push({
        type: 'element',
        tagName: 'h3',
        properties: {},
        children: [{type: 'text', value: 'New'}]
      })
    }
    expect((await render('= Old', {rehypePlugins: [plugin]})).headings).toEqual([
      {depth: 1, slug: 'old-seen', text: 'Old'},
      {depth: 3, slug: 'new', text: 'New'}
    ])
  })

  test('the list has true depths, and nothing of footnotes', async () => {
    const {headings} = await render('======= [Deep][^a] **end**\n[^a]: note')
    expect(headings).toMatchObject([{depth: 7, text: 'Deep end'}])
  })
})

describe('messages', () => {
  const faulty = 'quick\nbrown {{x}}\n\n:::note'

  test('they have file, line and column, and come in order', async () => {
    expect((await render(faulty)).log).toEqual([
      expect.stringMatching(/^a\.cutdown:1:\d+: .+ \[glued-words\]\n {2}\S/),
      expect.stringMatching(/^a\.cutdown:2:7: .+ \[undefined-variable\]/),
      expect.stringMatching(/^a\.cutdown:4:1: .+ \[CDN-0004\]/)
    ])
  })

  test('`strict` fails with all of them', async () => {
    await expect(render(faulty, {strict: true})).rejects.toThrow(
      /glued-words.*undefined-variable.*CDN-0004/s
    )
  })

  test('`strict` fails on a plugin’s warning, but not on its notice', async () => {
    const saying = (method) => ({
      strict: true,
      rehypePlugins: [() => (_, file) => void file[method]('Hm')]
    })
    await expect(render('', saying('message'))).rejects.toThrow('a.cutdown: Hm')
    expect((await render('', saying('info'))).log).toEqual(['a.cutdown: Hm'])
  })

  test('a site that adds the linter chooses the rules', async () => {
    const cutdownPlugins = [[cutdownLint, {rules: {'glued-words': false}}]]
    expect((await render('a\nb\n\n![](/c.png)')).log).toEqual([
      expect.stringContaining('glued-words')
    ])
    expect((await render('a\nb\n\n![](/c.png)', {cutdownPlugins})).log).toEqual([
      expect.stringContaining('missing-alt')
    ])
  })

  test('a refusal and a plugin’s exception name the file', async () => {
    await expect(render('>'.repeat(300))).rejects.toThrow(/^a\.cutdown:1:\d+: /)
    const broken = () => () => Promise.reject(new Error('Boom'))
    await expect(render('', {cutdownPlugins: [broken]})).rejects.toThrow('a.cutdown: Boom')
  })

  test('control characters stay out of the log', async () => {
    const quote = () => (_, file) => void file.message(String(file))
    expect((await render('\x1B[2J', {cutdownPlugins: [quote]})).log).toEqual([
      'a.cutdown: \uFFFD[2J'
    ])
  })
})

test('a page is held to the schema, with its dates as text', async () => {
  const schema = {meta: {properties: {date: {type: 'string'}}}, spans: {icon: {}}}
  const source = '~~~\ndate: 2024-05-01\n~~~\n::icno'
  for (const more of [{dates: true}, {cutdownPlugins: [cutdownLint]}]) {
    const {log} = await render(source, {schema, ...more})
    expect(log).toEqual([expect.stringContaining('a.cutdown:4:3: The schema has no span `icno`')])
  }
  await expect(render(source, {schema, rules: {schema: 'error'}})).rejects.toThrow('[schema]')
  expect(() => new Pipeline({schema: {span: {}}})).toThrow('Unknown key `span`')
})
