import {beforeAll, describe, expect, test} from 'vitest'
import {useGenerator} from './support/generator.ts'
import {png} from './support/samples.ts'
import * as twins from './support/twins.ts'

const {canonical, dates, timeZone, twinFiles, unreadableDraft} = twins
const {createSite, major} = useGenerator('astro')

// As in Astro's documentation.
const readingTime = `
import getReadingTime from 'reading-time'
import {toString} from 'mdast-util-to-string'
export function remarkReadingTime() {
  return function (tree, {data}) {
    data.astro.frontmatter.minutesRead = getReadingTime(toString(tree)).text
  }
}`

/** Both languages get the same plugins. Two of Cutdown's are in the wrong list. */
const config = (theme = 'nord') => `${twins.pluginImports}
import rehypeShiki from '@shikijs/rehype'
import cutdown from 'cutdown/astro'
import {remarkReadingTime} from './reading-time.js'
${major() >= 7 ? "import {unified} from '@astrojs/markdown-remark'" : ''}
// On a busy machine, Shiki's time limit would leave a line in one colour.
const shiki = {langs: ['js'], tokenizeTimeLimit: 0}
const plugins = {
  smartypants: false,
  remarkPlugins: [remarkToc, remarkSmartypants, remarkEmoji, remarkReadingTime],
  rehypePlugins: [[rehypeShiki, {...shiki, theme: 'nord'}]]
}
export default {
  markdown: {syntaxHighlight: false, ...${major() >= 7 ? '{processor: unified(plugins)}' : 'plugins'}},
  integrations: [cutdown({
    cutdownPlugins: [remarkToc, ['@shikijs/rehype', {...shiki, theme: '${theme}'}]],
    remarkPlugins: [remarkSmartypants, 'remark-emoji', remarkReadingTime]
  })]
}`

const collections = (source) => `
import {glob} from 'astro/loaders'
import {z} from 'astro/zod'
import {defineCollection} from 'astro:content'
import {cutdownLoader} from 'cutdown/astro'
const inTurn = (...loaders) => ({
  name: 'in-turn',
  async load(context) {
    for (const loader of loaders) await loader.load(context)
  }
})
export const collections = ${source}`

const entryPage = (names) => `---
import {getCollection, render} from 'astro:content'
export async function getStaticPaths() {
  const lists = await Promise.all(${JSON.stringify(names)}.map((name) => getCollection(name)))
  return lists.flat().map((entry) => ({params: {id: entry.collection + '/' + entry.id}, props: {entry}}))
}
const {entry} = Astro.props
const {Content, headings, remarkPluginFrontmatter: {minutesRead}} = await render(entry)
---
<pre class="data">{JSON.stringify({data: entry.data, headings, minutesRead})}</pre>
<pre class="body">{entry.body}</pre><Content />`

const layout = `---
const {content, frontmatter, headings, rawContent} = Astro.props
const {file, url, ...data} = content
---
<pre class="data">{JSON.stringify({data, same: content === frontmatter, headings})}</pre>
<pre class="body">{rawContent().trim()}</pre><slot />`

const withoutSource = (html) => canonical(html).replace(/<pre class="body">.*?<\/pre>/s, '')

describe('Markdown and Cutdown in one build', () => {
  const posts = {
    plugins: twins.pluginTwin,
    dates: [`title: Dates\n${dates}`, '\nSame words.'],
    code: ['title: Code', '```js\nlet a\n```\n\n```text\nusing words;\n```\n\n```\nplain\n```'],
    image: ['title: Image', 'See ![a](../../a.png) here.']
  }
  const pages = Object.fromEntries(
    Object.entries(posts).map(([name, [data, ...bodies]]) => [
      name,
      [`${data.replace(/\nupdated.*/s, '')}\nlayout: ../../Layout.astro`, ...bodies]
    ])
  )
  let site
  const page = (route) => site.read(`dist/${route}/index.html`)
  const dataOf = (route) =>
    JSON.parse(canonical(page(route), 'data').replace(/^<.*?>|<\/pre>/g, ''))

  beforeAll(async () => {
    site = createSite({
      'astro.config.js': config(),
      'reading-time.js': readingTime,
      'src/content.config.js': collections(`(() => {
        const base = 'src/posts'
        const schema = (date) => z.object({
          title: z.string(), date: date.optional(), updated: date.optional(), zoned: date.optional(),
          quoted: z.string().optional(), events: z.array(z.object({on: date})).optional()
        })
        const markdown = () => glob({base, pattern: 'md/*.md'})
        const generateId = ({entry, base, data}) =>
          [base.href.split('/').at(-2), entry.split('/')[0], data.title].join('-')
        return {
          glob: defineCollection({loader: glob({base, pattern: '**/*.{md,cutdown}'}), schema: schema(z.date()).strict()}),
          strings: defineCollection({loader: inTurn(markdown(), cutdownLoader({base})), schema: schema(z.coerce.date())}),
          dates: defineCollection({
            loader: inTurn(
              markdown(),
              cutdownLoader({base, pattern: '*/dates.cutdown', dates: true}),
              cutdownLoader({base, pattern: '*/code.cutdown', generateId})
            ),
            schema: schema(z.date())
          })
        }
      })()`),
      'src/pages/[...id].astro': entryPage(['glob', 'strings', 'dates']),
      'src/Layout.astro': layout,
      'src/a.png': png,
      ...twinFiles('src/posts', posts),
      ...twinFiles('src/pages', pages),
      'src/posts/cutdown/fence.cutdown': '~~~\ntitle: Fence\n~~~\n```js {#first .wide}\nlet a\n```'
    })
    await site.build(['build'], timeZone)
  })

  describe.each([
    ['an entry of Astro’s `glob`', 'glob/'],
    ['an entry of `cutdownLoader`, after another loader', 'strings/'],
    ['a page', '']
  ])('%s', (_, route) => {
    test.each(['plugins', 'code'])('%s: the HTML and the data are the same', (name) => {
      expect(withoutSource(page(`${route}cutdown/${name}`))).toBe(
        withoutSource(page(`${route}md/${name}`))
      )
    })

    test('remark plugins change the text and add data', () => {
      expect(page(`${route}cutdown/plugins`)).toMatch(twins.pluginResult)
      expect(page(`${route}cutdown/plugins`)).toContain('1 min read')
    })

    test('a time without a zone is in UTC', () => {
      const {date} = dataOf(`${route}cutdown/dates`).data
      expect(date).toMatch(/^2026-05-02T23:30:00(\.000)?Z$/)
      expect(new Date(date)).toEqual(new Date(dataOf(`${route}md/dates`).data.date))
    })

    test('the source leaves the data out', () => {
      const [markdown, cutdown] = ['md', 'cutdown'].map((kind) =>
        canonical(page(`${route}${kind}/dates`), 'body')
      )
      expect(cutdown).toBe(markdown)
      expect(cutdown).toContain('Same words.')
    })

    test('an image is the same', () => {
      const [markdown, cutdown] = ['md', 'cutdown'].map(
        (kind) =>
          /<img.*?>/.exec(canonical(page(`${route}${kind}/image`)).replace(' srcset=""', ''))[0]
      )
      expect(cutdown).toBe(markdown)
    })
  })

  test.each(['glob', 'strings', 'dates'])(
    'every date is the same in the collection `%s`',
    (name) => {
      expect(dataOf(`${name}/cutdown/dates`)).toEqual(dataOf(`${name}/md/dates`))
    }
  )

  test('`generateId` gets the file, the folder and the data', () => {
    expect(dataOf('dates/posts-cutdown-Code').data).toEqual({title: 'Code'})
  })

  test('Shiki themes a fence marked `text`, and a fence keeps its id and classes', () => {
    expect(page('glob/cutdown/code').match(/class="shiki nord"/g)).toHaveLength(2)
    expect(canonical(page('glob/cutdown/fence'))).toContain(
      '<pre class="shiki nord wide" id="first"'
    )
  })

  test('a changed option reaches the entries that `glob` has cached', async () => {
    site.write({'astro.config.js': config('dracula')})
    await site.build(['build'], timeZone)
    expect(page('glob/cutdown/code')).toContain('shiki dracula')
  })
})

const mixed = {
  'astro.config.js': `import cutdown from 'cutdown/astro'
    export default {devToolbar: {enabled: false}, integrations: [cutdown()]}`,
  'src/content.config.js': collections(
    `{posts: defineCollection({loader: glob({base: 'src/posts', pattern: '*.{md,cutdown}'})})}`
  ),
  'src/pages/[...id].astro': entryPage(['posts'])
}

test.each([
  ['unreadable Meta', unreadableDraft, /a\.cutdown:2:8: .* \[invalid-meta\]/],
  ['a missing image', '![a](a.png)', /a\.cutdown:1:1: .* \[missing-image\]/]
])('%s fails the build of a `glob` collection', async (_, source, message) => {
  const site = createSite({...mixed, 'src/posts/a.cutdown': source})
  expect(await site.run(['build'])).toBe(1)
  expect(site.log).toMatch(message)
})

test('the development server follows a `glob` collection, and an image that comes late', async () => {
  const site = createSite({...mixed, 'src/posts/a.cutdown': 'Ebb', 'src/posts/b.md': 'Neap'})
  await site.serve(['dev', '--host=127.0.0.1'])
  await site.watches('src/posts/spare.cutdown', '/posts/spare')

  site.write({'src/posts/a.cutdown': unreadableDraft})
  await site.logs('[invalid-meta]')
  site.write({'src/posts/a.cutdown': 'Flood ![a](../late.png)'})
  await site.logs('[missing-image]')
  await site.fails('/posts/a')
  site.write({'src/late.png': png})
  await site.shows('/posts/a', 'src="/_image')
  await site.shows('/posts/b', 'Neap')
})
