import {describe, expect, test} from 'vitest'
import {openTab, readBlog} from './support/browser.ts'
import {useGenerator} from './support/generator.ts'
import {filesIn, png, stampPlugin, trickyText} from './support/samples.ts'
import {patience} from './support/site.ts'
import * as twins from './support/twins.ts'

const {buildExample, createSite} = useGenerator('vite')

const config = (options: string) => `
import cutdown from 'cutdown/vite'
import stamp from './stamp.js'
export default {
  base: '/blog/',
  plugins: [cutdown(${options})],
  build: {modulePreload: false, rollupOptions: {input: 'main.js', output: {entryFileNames: 'main.js'}}}
}`

const siteWith = (options, files) =>
  createSite({
    'stamp.js': stampPlugin('old plugin'),
    'vite.config.js': config(options),
    'main.js': "import {html} from './post.cutdown'\nconsole.log(html)",
    ...files
  })

/** What a site's script has put in `globalThis.built`. */
const builtBy = (site) =>
  new Function('globalThis', `${site.read('dist/main.js')}\nreturn globalThis.built`)({})

test('the example blog type-checks, builds, and shows what its posts hold', async () => {
  const pages = await readBlog(await buildExample())
  expect(Object.keys(pages).sort()).toEqual(['/', '/?post=binary-search', '/?post=shuffle'])
  expect(pages['/']).toMatch(/One loop at a time.*\d \w+ 2026.*A fair shuffle.*Binary search/s)
  expect(pages['/?post=shuffle']).toContain('<td align="right">3,125</td>')
  for (const part of [
    /<a href="#the-promise">The promise<\/a>/,
    /<img src="(data:image\/svg|\/assets\/halves-)/,
    /<span class="hljs-keyword">while<\/span>/,
    /<aside class="callout callout-note".*>Note<.*<p>The answer/s,
    /<li id="user-content-fn-gap">/
  ]) {
    expect(pages['/?post=binary-search']).toMatch(part)
  }
})

test('the manual’s files build', async () => {
  const site = createSite(filesIn('vite.md'))
  await site.build(['build'])
  expect((await readBlog(site))['/']).toMatch(/<title>Sencha: Brewing<.*<p>Sencha needs/s)
})

test('a build gives `html`, `matter` and `headings`, with images as assets', async () => {
  const source = [
    '~~~json\n{"title": "T", "__proto__": {"a": 1}}\n~~~',
    '= {{title}}',
    '![a](./big.png) ![b](img/café 1.png) ![c](dot.svg) ![d](dot.svg#x) ![e](/public.png) ![f](secret.txt)',
    '```\n' + trickyText + '\n```',
    'quick\nbrown'
  ].join('\n\n')
  const site = siteWith('{rehypePlugins: [stamp]}', {
    'post.cutdown': source,
    'big.png': png,
    'img/café 1.png': Buffer.concat([png, Buffer.of(0)]),
    'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"><title>"&amp;"</title></svg>',
    'secret.txt': 'hush',
    'main.js': `import * as post from './post.cutdown'
      import raw from './post.cutdown?raw'
      import url from './post.cutdown?url&no-inline'
      globalThis.built = {...post, raw, url}`
  })
  await site.build(['build'])
  const {html, matter, headings, raw, url} = builtBy(site)

  expect(Object.entries(matter)).toEqual([
    ['title', 'T'],
    ['__proto__', {a: 1}]
  ])
  expect(headings).toEqual([{depth: 1, slug: 't', text: 'T'}])
  expect(html).toContain(trickyText.replace('<', '&#x3C;').replace('$&', '$$&#x26;'))
  expect(html).toContain('old plugin')
  expect(site.log).toMatch(/post\.cutdown:13:\d+: .* \[glued-words\]/)

  const sources = [...html.matchAll(/<img src="(.*?)"/g)].map((match) => match[1])
  expect(sources).toEqual([
    expect.stringMatching(/^\/blog\/assets\/big-.+\.png$/),
    expect.stringMatching(/^\/blog\/assets\/caf%C3%A9%201-.+\.png$/),
    expect.stringMatching(/^data:image\/svg\+xml/),
    expect.stringMatching(/^\/blog\/assets\/dot-.+\.svg#x$/),
    '/public.png',
    'secret.txt'
  ])
  expect(site.has(sources[0].replace('/blog', 'dist'))).toBe(true)
  expect(site.log).toContain('[unsupported-image]')

  expect(raw).toBe(source)
  expect(site.read(url.replace('/blog', 'dist'))).toBe(source)
})

describe.each([
  ['the example’s Vite', undefined],
  ['Vite 5', 'vite@5']
])('%s', (_, version) => {
  const generator = useGenerator('vite', version)

  test('a build runs remark plugins, imports images, and gives dates', async () => {
    const options = '{dates: true, remarkPlugins: [remarkToc, remarkSmartypants, remarkEmoji]}'
    const site = generator.createSite({
      'stamp.js': stampPlugin(''),
      'vite.config.js': twins.pluginImports + config(options),
      'post.cutdown': `~~~\n${twins.dates}\n~~~\n${twins.pluginTwin[2]} ![a](a.png) ![b](b.svg#x)`,
      'a.png': png,
      'b.svg': '<svg xmlns="http://www.w3.org/2000/svg"></svg>',
      'main.js': "import * as post from './post.cutdown'\nglobalThis.built = {...post}"
    })
    await site.build(['build'], twins.timeZone)
    const {html, matter} = builtBy(site)
    expect(html).toMatch(twins.pluginResult)
    expect(html).toMatch(/src="\/blog\/assets\/a-.*src="[^"]*svg[^"]*#x"/)
    expect(matter).toStrictEqual({
      date: new Date('2026-05-02T23:30:00Z'),
      updated: new Date('2026-06-01'),
      zoned: new Date('2026-05-02T08:00:00Z'),
      quoted: '2026-05-02 23:30:00',
      events: [{on: new Date('2026-07-04')}]
    })
  })
})

test.each([
  ['a warning under `strict`', '{strict: true}', '\n:::note', /post\.cutdown:2:1: .* \[CDN-0004\]/],
  ['a byte that is not UTF-8', '{}', Buffer.from('a\nb\xE9', 'latin1'), /post\.cutdown:2:2: /],
  ['unreadable Meta', '{}', twins.unreadableDraft, /post\.cutdown:2:8: .* \[invalid-meta\]/],
  ['a missing image', '{}', '\nSee ![a](b.png)', /post\.cutdown:2:5: There is no image `b\.png`/]
])('%s fails the build', async (_, options, source, message) => {
  const site = siteWith(options, {'post.cutdown': source})
  expect(await site.run(['build'])).toBe(1)
  expect(site.log).toMatch(message)
})

test('the development server follows edits, as hot updates', async () => {
  const site = siteWith('{rehypePlugins: [stamp]}', {
    'index.html': '<main></main><nav></nav><script type="module" src="/main.js"></script>',
    'post.cutdown': '= Ebb',
    'a.png': png,
    'main.js': `import * as post from './post.cutdown'
      const show = ({html}) => (document.querySelector('main').innerHTML = html)
      show(post)
      import.meta.hot.accept('./post.cutdown', (next) => next && show(next))
      const more = Object.values(import.meta.glob('./more/*.cutdown', {eager: true}))
      document.querySelector('nav').innerHTML = more.map(({html}) => html).join('')`,
    'more/first.cutdown': 'First'
  })
  await site.serve(['--host=127.0.0.1', '--strictPort'])
  await site.watches('spare.cutdown', '/blog/spare.cutdown?import')

  const tab = await openTab()
  const shows = (text) => expect.poll(() => tab.content(), patience).toContain(text)
  const connected = tab.waitForEvent('console', (line) => line.text().includes('connected'))
  await tab.goto(`${site.origin}/blog/`)
  await connected
  await shows('Ebb</h1>')
  await tab.evaluate('window.isFirstLoad = true')

  site.write({'post.cutdown': '= Flood\n![a](a.png)'})
  await shows('Flood</h1>')
  await expect.poll(() => tab.evaluate('document.images[0].naturalWidth'), patience).toBe(1280)
  expect(await tab.evaluate('window.isFirstLoad')).toBe(true)
  await site.shows('/blog/post.cutdown?import&raw', 'export default "= Flood')

  site.write({'post.cutdown': '= Late\n![a](img/late.png)'})
  await site.logs('[missing-image]')
  site.write({'img/late.png': png})
  await shows('Late</h1>')

  site.write({'more/second.cutdown': 'Second'})
  await shows('<p>Second</p>')

  site.write({'stamp.js': stampPlugin('new plugin')})
  await site.shows('/blog/post.cutdown?import', 'new plugin')
})
