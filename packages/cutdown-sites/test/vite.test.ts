import {expect, test} from 'vitest'
import {png, stampPlugin, trickyText} from './support/samples.ts'
import {useSites} from './support/site.ts'

const createSite = useSites('vite')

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
  const {html, matter, headings, raw, url} = new Function('globalThis', `${site.read('dist/main.js')}\nreturn globalThis.built`)({})

  expect(Object.entries(matter)).toEqual([['title', 'T'], ['__proto__', {a: 1}]])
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

test.each([
  ['a warning under `strict`', '{strict: true}', '\n:::note', /post\.cutdown:2:1: .* \[CDN-0004\]/],
  ['a missing image', '{}', '\nSee ![a](b.png)', /post\.cutdown:2:5: There is no image `b\.png`/]
])('%s fails the build', async (_, options, source, message) => {
  const site = siteWith(options, {'post.cutdown': source})
  expect(await site.run(['build'])).toBe(1)
  expect(site.log).toMatch(message)
})

test('the development server follows edits, as hot updates', async () => {
  const site = siteWith('{rehypePlugins: [stamp]}', {
    'post.cutdown': '= Ebb\n![a](a.png)',
    'a.png': png,
    'main.js': `import './post.cutdown'
      import.meta.hot.accept('./post.cutdown', () => {})
      console.log(import.meta.glob('./more/*.cutdown', {eager: true}))`,
    'more/first.cutdown': 'First'
  })
  await site.serve(['--host=127.0.0.1', '--strictPort'])
  await site.shows('/blog/main.js', 'first.cutdown')
  await site.shows('/blog/post.cutdown?import', 'Ebb</h1>')

  site.write({'post.cutdown': '= Flood'})
  await site.logs('hmr update /post.cutdown')
  await site.shows('/blog/post.cutdown?import', 'Flood</h1>old plugin')
  await site.shows('/blog/post.cutdown?import&raw', 'export default "= Flood')

  site.write({'more/second.cutdown': 'Second'})
  await site.shows('/blog/main.js', 'second.cutdown')

  site.write({'stamp.js': stampPlugin('new plugin')})
  await site.shows('/blog/post.cutdown?import', 'new plugin')
  await site.stop()
})
