import {beforeAll, describe, expect, test} from 'vitest'
import {readBlog} from './support/browser.ts'
import {useGenerator} from './support/generator.ts'
import {filesIn, png, stampPlugin, trickyText} from './support/samples.ts'
import {unreadableDraft} from './support/twins.ts'

const {buildExample, createSite, major} = useGenerator('astro')

const config = (options: string) => `
import cutdown from 'cutdown/astro'
import stamp from './stamp.js'
export default {devToolbar: {enabled: false}, integrations: [cutdown(${options})]}`

const post = (title: string, body = '') =>
  `= Setup\n\n~~~\ntitle: ${title}\ndate: 2026-03-01\n~~~\n\n{{title}}.\n\n${body}`

const blog = {
  'stamp.js': stampPlugin('old plugin'),
  'astro.config.js': config('{rehypePlugins: [stamp]}'),
  'src/content.config.js': `
    import {defineCollection} from 'astro:content'
    import {z} from 'astro/zod'
    import {cutdownLoader} from 'cutdown/astro'
    const schema = z.object({title: z.string(), date: z.coerce.date()})
    export const collections = {posts: defineCollection({loader: cutdownLoader({base: 'src/posts'}), schema})}`,
  'src/pages/index.astro': `---
    import {getCollection} from 'astro:content'
    const posts = await getCollection('posts')
    const pages = Object.values(import.meta.glob('./**/*.cutdown', {eager: true}))
---
    {posts.map(({id, data}) => \`[\${id} \${data.title} \${data.date.toISOString()}]\`)}
    {pages.map(({url, frontmatter}) => \`[\${url} \${frontmatter.title}]\`)}`,
  'src/pages/posts/[...id].astro': `---
    import {getCollection, render} from 'astro:content'
    export const getStaticPaths = async () =>
      (await getCollection('posts')).map((post) => ({params: {id: post.id}, props: {post}}))
    const {Content, headings} = await render(Astro.props.post)
---
    {headings.map(({depth, slug, text}) => \`[\${depth} \${slug} \${text}]\`)}<Content />`,
  'src/Layout.astro': `---
    const {frontmatter, headings, url} = Astro.props
---
    <html><head><title>{\`\${frontmatter.title} \${url} \${headings[0].slug}\`}</title></head><body><slot /></body></html>
    <style>body {color: teal}</style>`,
  'src/posts/a.png': png
}

const page = (title: string, body = '') => post(`${title}\nlayout: ../Layout.astro`, body)

test('the example blog builds, and shows what its posts hold', async () => {
  const pages = await readBlog(await buildExample())
  expect(Object.keys(pages).sort()).toEqual([
    '/',
    '/about/',
    '/posts/rule-of-twelfths/',
    '/posts/springs-and-neaps/'
  ])
  expect(pages['/about/']).toMatch(
    /<h1 id="about-slack-water">About Slack Water<\/h1>.*<img [^>]*\.webp/s
  )
  for (const part of [
    /<a href="#why-it-works">Why it works<\/a>/,
    /<img [^>]*src="\/_astro\/twelfths\.[^"]+\.webp"/,
    /a range of 4\.8 metres/,
    /<td align="right">0\.4<\/td>/,
    /<div class="note">\s*<p><strong>Half/,
    /<span class="katex-display">/,
    /<li id="user-content-fn-sand">/
  ]) {
    expect(pages['/posts/rule-of-twelfths/']).toMatch(part)
  }
})

test('the manual’s files build', async () => {
  const site = createSite(filesIn('astro.md'))
  await site.build(['build'])
  expect(site.read('dist/about/index.html')).toMatch(/<title>About us<.*<strong>green</s)
  expect(site.read('dist/posts/sencha/index.html')).toMatch(/<h1>Sencha<.*"#brewing".*One minute/s)
})

describe('a build', () => {
  const body = (folder) =>
    [
      `![It's "a" & b](${folder}a.png) {.wide width=320}`,
      `![](${folder}café & co's.png) ![remote](https://example.com/a.png)`,
      '```\n' + trickyText + '\n```',
      'quick\nbrown',
      `![half](${folder}a.png) {width=50%}`
    ].join('\n\n')
  let site

  beforeAll(async () => {
    site = createSite({
      ...blog,
      "src/posts/café & co's.png": Buffer.concat([png, Buffer.of(0)]),
      'src/posts/First Post.cutdown': post('One', body('')),
      'src/posts/deep/index.cutdown': '~~~toml\ntitle = "Two"\ndate = 2026-03-02\n~~~\n= Setup',
      'src/posts/c.cutdown': post('Three\nslug: chosen'),
      'src/pages/about.cutdown': page('About', body('../posts/')),
      'src/pages/_draft.cutdown': post('Draft'),
      'src/pages/bare/index.cutdown': post('Bare')
    })
    await site.build(['build'], {TZ: 'Pacific/Kiritimati'})
  })

  test('entries have Astro’s ids and the schema’s data, and pages can be listed', () => {
    expect(
      site
        .read('dist/index.html')
        .match(/\[.*?\]/g)
        .sort()
    ).toEqual([
      '[/about About]',
      '[/bare Bare]',
      '[chosen Three 2026-03-01T00:00:00.000Z]',
      '[deep Two 2026-03-02T00:00:00.000Z]',
      '[first-post One 2026-03-01T00:00:00.000Z]',
      '[undefined Draft]'
    ])
  })

  test.each(['first-post', 'deep'])('`render()` gives the content and the headings of %s', (id) => {
    expect(site.read(`dist/posts/${id}/index.html`)).toContain(
      '[1 setup Setup]<h1 id="setup">Setup</h1>'
    )
  })

  test('a page gets its layout, with styles, or else a character set', () => {
    expect(site.read('dist/about/index.html')).toMatch(
      /<title>About \/about setup<\/title>\s*<style>.*<\/head>.*<p>About\.<\/p>/s
    )
    expect(site.read('dist/bare/index.html')).toMatch(/^<!DOCTYPE html><meta charset="utf-8"><h1/)
  })

  describe.each([
    ['an entry', 'posts/first-post', 'src/posts/First Post.cutdown:18:'],
    ['a page', 'about', 'src/pages/about.cutdown:19:']
  ])('%s', (_, route, place) => {
    const html = () => site.read(`dist/${route}/index.html`)

    test('has its relative images processed', () => {
      const [first, second, remote, half] = html().match(/<img(?:[^>"]|"[^"]*")*>/g)
      for (const part of [
        'alt="It&#x27;s &#x22;a&#x22; &#x26; b"',
        'width="320"',
        'height="140"'
      ]) {
        expect(first).toContain(part)
      }
      expect(site.has(`dist${/ src="(\/_astro\/a\..*?\.webp)"/.exec(first)[1]}`)).toBe(true)
      expect(second).toMatch(/ src="\/_astro\/caf.*\.webp".* alt=""/)
      expect(remote).toBe('<img src="https://example.com/a.png" alt="remote">')
      expect(half.match(/ (width|style)=".*?"/g).sort()).toEqual([
        ' style="width:auto;height:auto;width:50%"',
        ' width="1280"'
      ])
    })

    test('keeps its text as text', () => {
      const text = html().replace(/&#x(\w+);/g, (_, code) =>
        String.fromCodePoint(parseInt(code, 16))
      )
      expect(text).toContain(trickyText)
    })

    test('has its messages in the log', () => {
      expect(site.log.split('\n').find((line) => line.includes(place))).toContain('[glued-words]')
    })
  })

  test('the next build runs a changed plugin on unchanged files', async () => {
    expect(site.read('dist/posts/deep/index.html')).toContain('old plugin')
    site.write({'stamp.js': stampPlugin('new plugin')})
    site.remove('src/posts/c.cutdown')
    await site.build(['build'])
    expect(site.read('dist/posts/deep/index.html')).toContain('new plugin')
    expect(site.read('dist/about/index.html')).toContain('new plugin')
    expect(site.read('dist/index.html')).not.toContain('chosen')
  })
})

test('a failed build names every faulty entry', async () => {
  const site = createSite({
    ...blog,
    'astro.config.js': config('{strict: true}'),
    'src/posts/open.cutdown': post('A', ':::note'),
    'src/posts/draft.cutdown': unreadableDraft,
    'src/posts/untitled.cutdown': 'No Meta',
    'src/posts/same.cutdown': post('B'),
    'src/posts/twin.cutdown': post('C\nslug: same')
  })
  expect(await site.run(['build'])).toBe(1)
  expect(site.log).toMatch(/src\/posts\/open\.cutdown:10:1: .* \[CDN-0004\]/)
  expect(site.log).toMatch(/src\/posts\/draft\.cutdown:2:8: .* \[invalid-meta\]/)
  expect(site.log).not.toMatch(/WARN.*CDN-0004/)
  expect(site.log).toMatch(/src\/posts\/untitled\.cutdown: .*schema/)
  expect(site.log).toContain('src/posts/twin.cutdown: `same.cutdown` has the id `same` too')
})

test('a faulty page fails the build', async () => {
  const site = createSite({
    'stamp.js': stampPlugin(''),
    'astro.config.js': config('{strict: true}'),
    'src/pages/a.cutdown': '~~~\nlayout: ../../package.json\n~~~\n:::note'
  })
  expect(await site.run(['build'])).toBe(1)
  expect(site.log).toMatch(/src\/pages\/a\.cutdown:4:1: .* \[CDN-0004\]/)
  expect(site.log).toMatch(/src\/pages\/a\.cutdown:1:1: .* \[invalid-layout\]/)
})

test('a page that is not UTF-8 fails the build', async () => {
  const site = createSite({
    'stamp.js': stampPlugin(''),
    'astro.config.js': config(''),
    'src/pages/a.cutdown': Buffer.from('a\nb\xE9', 'latin1')
  })
  expect(await site.run(['build'])).toBe(1)
  expect(site.log).toContain('src/pages/a.cutdown:2:2: ')
})

test('the development server follows edits, and outlives a faulty file', async () => {
  const site = createSite({
    ...blog,
    'src/posts/a.cutdown': post('Ebb'),
    'src/posts/b.cutdown': 'No Meta',
    'src/pages/about.cutdown': page('Neap')
  })
  await site.serve(['dev', '--host=127.0.0.1'])
  await site.watches('src/posts/spare.cutdown', '/', post)
  await site.shows('/', '[a Ebb')
  await site.shows('/about', 'Neap.')
  await site.logs('src/posts/b.cutdown: ')

  site.write({'src/posts/a.cutdown': post('Flood', '![a](a.png)')})
  await site.shows('/', '[a Flood')
  await site.shows('/posts/a', 'src="/_image')

  site.write({'src/posts/b.cutdown': post('Mended'), 'src/posts/c.cutdown': post('Added')})
  await site.shows('/', '[b Mended')
  await site.shows('/posts/c', 'Added.')

  site.remove('src/posts/a.cutdown')
  await site.stopsShowing('/', '[a ')

  site.write({'src/pages/about.cutdown': page('Spring')})
  await site.shows('/about', 'Spring.')
  await site.shows('/', '[/about Spring]')

  site.write({'src/pages/new.cutdown': page('Slack')})
  await site.shows('/new', 'Slack.')
  await site.shows('/', '[/new Slack]')

  site.write({
    'src/posts/late.cutdown': post('Late', '![a](../entry.png)'),
    'src/pages/new.cutdown': page('Slack', '![a](../page.png)')
  })
  await site.logs('There is no image `../entry.png`')
  await site.fails('/new')
  site.write({'src/entry.png': png, 'src/page.png': png})
  await site.shows('/posts/late', 'src="/_image')
  await site.shows('/new', 'src="/_image')

  // Astro restarts for its configuration file, though not for what that imports.
  const plugin = stampPlugin('new plugin').replace('export default', '')
  site.write({'astro.config.js': config(`{rehypePlugins: [${plugin}]}`)})
  await site.shows('/about', 'new plugin')

  // Astro 6 alone runs no loader after that, its own included.
  if (major() === 6) return
  await site.shows('/posts/c', 'new plugin')

  await site.watches('src/posts/spare.cutdown', '/', post)
  site.write({'src/posts/c.cutdown': post('Restarted')})
  await site.shows('/posts/c', 'Restarted.')
})
