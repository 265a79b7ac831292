import {beforeAll, describe, expect, test} from 'vitest'
import {readBlog} from './support/browser.ts'
import {useGenerator} from './support/generator.ts'
import {filesIn, stampPlugin} from './support/samples.ts'

const {buildExample, createSite} = useGenerator('eleventy')

const config = (options: string, more = '') => `
import {RenderPlugin} from '@11ty/eleventy'
import cutdown from 'cutdown/eleventy'
import stamp from './stamp.js'
export default function (config) {
  config.addPlugin(cutdown, ${options})
  ${more}
}`

// Eleventy's server has no option for its address, and would listen on all of them.
const onLoopback = `
import http from 'node:http'
import net from 'node:net'
http.Server.prototype.listen = function (options) {
  return net.Server.prototype.listen.call(this, {...options, host: '127.0.0.1'})
}`

test('the example blog builds, and shows what its posts hold', async () => {
  const pages = await readBlog(await buildExample())
  expect(Object.keys(pages).sort()).toEqual(['/', '/bakers-percentages/', '/posts/everyday-loaf/'])
  expect(pages['/']).toMatch(/15 February 2026.*<strong>100%<\/strong>.*1 February 2026/s)
  for (const part of [
    /<a href="#bake">Bake<\/a>/,
    /<img src="\/images\/loaf\.svg"/,
    /<a href="\/bakers-percentages\/#the-rule">/,
    /<td align="right">375<\/td>/,
    /Bake at 240 °C/,
    /<div class="note">\s*<p><strong>Wait/,
    /<li id="user-content-fn-yeast">/
  ]) {
    expect(pages['/posts/everyday-loaf/']).toMatch(part)
  }
})

test('the manual’s files build', async () => {
  const site = createSite(filesIn('eleventy.md'))
  await site.build([])
  expect(site.read('_site/index.html')).toMatch(/"\/tea\/sencha\/">Sencha<.*<em>steamed</s)
  expect(site.read('_site/tea/sencha/index.html')).toMatch(/"#brewing".*is at \/tea\/sencha\//s)
})

describe('a build', () => {
  let site
  const page = (name) => site.read(`_site/${name}/index.html`)

  beforeAll(async () => {
    site = createSite({
      'stamp.js': stampPlugin('stamped'),
      'eleventy.config.js': config(
        '{}',
        `config.addPlugin(RenderPlugin)
        config.addFilter('iso', (date) => date.toISOString())
        config.addPreprocessor('sign', 'cutdown', (data, content) => data.signed && content + '\\n\\nSigned')
        config.addTemplate('virtual.cutdown', '~~~\\nwho: nobody\\n~~~\\nBy {{who}}')`
      ),
      '_data/site.json': '{"name": "Tides <&>", "ports": ["Dover", "Brest"]}',
      '_includes/post.njk':
        '{{ title }}|{{ page.date | iso }}|{% for h in headings %}{{ h.depth }}:{{ h.slug }} {% endfor %}|{{ content | safe }}',
      '_includes/part.cutdown': '**{{word}}**',
      'posts/posts.json':
        '{"layout": "post.njk", "tags": ["post"], "permalink": "/p/{{ page.fileSlug }}/"}',
      'posts/yaml.cutdown':
        '= Setup\n\n~~~\ntitle: Y\ndate: 2026-03-01\ntags: [sea]\n~~~\n\n{{site.name}}, {{tags}}',
      'posts/toml.cutdown':
        '~~~toml\ntitle = "T"\ndate = 2026-03-02\npermalink = "/a__b__/"\n~~~\n= Setup',
      'posts/json.cutdown':
        '~~~json\n{"title": "J", "date": "2026-03-03 10:30:00"}\n~~~\n{{title}}\n\n~~~\ntitle: Second\n~~~\n{{title}} {{site.name}}',
      'posts/front.cutdown':
        '\uFEFF---\r\ntitle: F\r\ndate: 2026-03-04\r\nsigned: true\r\n---\r\n~~~\r\nmore: M\r\n~~~\r\n{{date}} {{more}} quick\r\nbrown',
      'computed.cutdown':
        '~~~\nname: x\neleventyComputed:\n  name: "__{{ site.ports[0] }}__"\n  permalink: "/c{{ name }}/"\n~~~\n{{name}}',
      'ports.cutdown':
        '~~~\npagination: {data: site.ports, size: 1, alias: port}\npermalink: "/{{ port | slugify }}/"\n~~~\n{{port}} {{tide}}',
      'own.cutdown': '~~~\nlayout: post.njk\nheadings: [{depth: 9, slug: mine}]\n~~~\n= Other',
      'hidden.cutdown': '~~~\npermalink: false\n~~~\nNot written',
      'break.cutdown': '---\n\nNote: never closed',
      'breaks.cutdown': '---\n- A list\n---\nKept',
      'prose.cutdown': '---\nSome words\n---\nKept',
      'blank.cutdown': '---\n# No data\n---\nKept',
      'mended.cutdown': '\n---\nKept',
      'café 1.cutdown': 'Coffee',
      'posts/links.cutdown': [
        '[a](toml.cutdown#setup) [b](/posts/yaml.cutdown?q) [c](../café 1.cutdown) [d][json]',
        '[e](https://example.com/x.cutdown) [f](plain) [g](gone.cutdown) [h](../hidden.cutdown)'
      ].join('\n\n'),
      'list.njk': '{% for post in collections.sea %}{{ post.url }}{% endfor %}',
      'filter-njk.njk':
        '{% macro say(text) %}{{ text | cutdown(site) | safe }}{% endmacro %}{{ say("**{{name}}**") }}{{ nothing | cutdown }}',
      'filter-liquid.liquid': '{{ "[a](posts/toml.cutdown)" | cutdown }}',
      'filter-js.11ty.js': 'export function render() { return this.cutdown("__a__") }',
      'parts.njk':
        '{% renderFile "./_includes/part.cutdown", {word: "file"} %}{% renderTemplate "cutdown" %}__inline__{% endrenderTemplate %}'
    })
    await site.build(['--quiet'], {TZ: 'Pacific/Kiritimati'})
  })

  test('Meta feeds the cascade in each format, wherever it stands, with dates in UTC', () => {
    expect(page('p/yaml')).toContain('Y|2026-03-01T00:00:00.000Z|1:setup |<h1 id="setup">')
    expect(page('a__b__')).toBe('T|2026-03-02T00:00:00.000Z|1:setup |<h1 id="setup">Setup</h1>')
    expect(page('p/json')).toContain('J|2026-03-03T10:30:00.000Z|')
    expect(page('list')).toBe('/p/yaml/')
  })

  test('variables see the cascade, as text, and a later Page sees its own Meta first', () => {
    expect(page('p/yaml')).toContain('<p>Tides &#x3C;&#x26;>, post, sea</p>')
    expect(page('p/json')).toContain('<p>J</p>\n<p>Second Tides')
  })

  test('front matter works beside Meta, and lines are counted from the top of the file', () => {
    expect(page('p/front')).toBe(
      'F|2026-03-04T00:00:00.000Z||<p>2026-03-04 M quickbrown</p>\n<p>Signed</p>'
    )
    expect(site.log).toMatch(/posts\/front\.cutdown:9:\d+: .* \[glued-words\]/)
    expect(site.log).not.toContain('markdown-front-matter')
  })

  test('text that Eleventy takes for front matter gets a message', () => {
    const names = site.log.match(/\S+(?=:1:1: .* \[text-in-front-matter\])/g)
    expect(names.sort()).toEqual(['break.cutdown', 'breaks.cutdown', 'prose.cutdown'])
    expect(page('mended')).toBe('<hr>\n<p>Kept</p>')
  })

  test('permalinks and computed strings are templates, as for Markdown, and never Cutdown', () => {
    expect(page('c__Dover__')).toBe('<p>__Dover__</p>')
    expect(page('brest')).toBe('<p>Brest {{tide}}</p>')
    expect(site.has('_site/hidden')).toBe(false)
  })

  test('a paginated file says its message once', () => {
    expect(site.log.match(/ports\.cutdown:5:10: .* \[undefined-variable\]/g)).toHaveLength(1)
  })

  test('a site keeps its own data named `headings`', () => {
    expect(page('own')).toContain('|9:mine |')
  })

  test('links to files lead to their pages, or get a message', () => {
    expect([...page('p/links').matchAll(/href="(.*?)"/g)].map((match) => match[1])).toEqual([
      '/a__b__/#setup',
      '/p/yaml/?q',
      '/caf%C3%A9%201/',
      '/p/json/',
      'https://example.com/x.cutdown',
      'plain',
      'gone.cutdown',
      '../hidden.cutdown'
    ])
    expect(site.log).toContain(
      'posts/links.cutdown:3:47: `gone.cutdown` is not a page of this site'
    )
    expect(site.log).toContain('posts/links.cutdown:3:65: `../hidden.cutdown` has no URL')
  })

  test('the filter works in Nunjucks macros, Liquid and JavaScript', () => {
    expect(page('filter-njk')).toBe('<p><em>Tides &#x3C;&#x26;></em></p>')
    expect(page('filter-liquid')).toBe('<p><a href="/a__b__/">a</a></p>')
    expect(page('filter-js')).toBe('<p><strong>a</strong></p>')
  })

  test('virtual templates and the render plugin work', () => {
    expect(page('virtual')).toBe('<p>By nobody</p>')
    expect(page('parts')).toBe('<p><em>file</em></p><p><strong>inline</strong></p>')
  })
})

test.each([
  ['a page', {'a.cutdown': '---\na: 1\n---\n\n:::note\nopen'}, /a\.cutdown:5:1: .* \[CDN-0004\]/],
  ['a filter', {'a.njk': '{{ "{{x}}" | cutdown }}'}, /a\.njk \(cutdown filter\):1:1: /],
  ['bytes that are not UTF-8', {'a.cutdown': Buffer.from('a\nb\xE9', 'latin1')}, /a\.cutdown:2:2: /]
])('a strict build fails on %s', async (_, files, message) => {
  const site = createSite({
    'stamp.js': stampPlugin(''),
    'eleventy.config.js': config('{strict: true}'),
    ...files
  })
  expect(await site.run([])).toBe(1)
  expect(site.log).toMatch(message)
})

test.each([[[]], [['--incremental']]])('the development server %j follows edits', async (flags) => {
  const post = (title, url) =>
    `~~~\ntitle: ${title}\ntags: post\npermalink: ${url}\n~~~\n= {{title}}`
  const site = createSite({
    'stamp.js': stampPlugin('old plugin'),
    'eleventy.config.js': onLoopback + config('{rehypePlugins: [stamp]}'),
    'a.cutdown': post('Ebb', '/a/'),
    'b.cutdown': '[a](a.cutdown) [c](c.cutdown) [d][d]',
    'index.njk':
      '---\neleventyImport: {collections: [post]}\n---\n{% for post in collections.post %}[{{ post.data.title }}]{% endfor %}'
  })
  await site.serve(['--serve', ...flags])
  await site.shows('/', '[Ebb]')
  await site.watches('spare.cutdown', '/spare/')

  site.write({'a.cutdown': post('Flood', '/moved/')})
  await site.shows('/moved/', '<h1 id="flood">Flood</h1>old plugin')
  await site.shows('/', '[Flood]')
  await site.shows('/b/', 'href="/moved/"')

  site.write({'c.cutdown': post('Slack', '/c/')})
  await site.shows('/', '[Slack]')
  await site.shows('/b/', 'href="/c/"')
  site.write({'d.cutdown': 'Made later'})
  await site.shows('/b/', 'href="/d/"')

  site.write({'stamp.js': stampPlugin('new plugin')})
  await site.shows('/b/', 'new plugin')
})
