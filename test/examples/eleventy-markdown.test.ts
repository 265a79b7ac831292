import {beforeAll, describe, expect, test} from 'vitest'
import {useGenerator} from './support/generator.ts'
import * as twins from './support/twins.ts'

const {canonical, dates, timeZone, twinFiles, unreadableDraft} = twins
const {createSite} = useGenerator('eleventy')

const config = (options, more = '') => `${twins.pluginImports}
import rss from '@11ty/eleventy-plugin-rss'
import cutdown from 'cutdown/eleventy'
export default function (config) {
  config.addPlugin(cutdown, ${options})
  config.addPlugin(rss)
  ${more}
}`

async function build(files) {
  const site = createSite(files)
  await site.build(['--quiet'], timeZone)
  return site
}

const bothOf = (site, name) =>
  ['md', 'cutdown'].map((kind) => canonical(site.read(`_site/posts/${kind}/${name}/index.html`)))

describe('Markdown and Cutdown in one build, with dates as strings', () => {
  const spellings = [
    '2026-05-02',
    '2026-05-02 23:30:00',
    '2026-05-02 10:00:00 +02:00',
    '2026-05-02t1:00:00.5 -5',
    '2026-05-02T10:00:00Z'
  ]
  const excerpts = {
    separated: ['title: A', 'First.\n\n---\n\nSecond.'],
    spaced: ['title: A', '\nFirst.\n\n---\n\nSecond.'],
    whole: ['title: A', 'No separator.'],
    dashes: ['title: A --- B', 'No separator.']
  }
  let site

  beforeAll(async () => {
    site = await build({
      'eleventy.config.js': config(
        '{remarkPlugins: [remarkSmartypants, remarkEmoji], rehypePlugins: [remarkToc]}',
        'config.setFrontMatterParsingOptions({excerpt: true})'
      ),
      '_includes/date.njk': '{{ page.date | dateToRfc3339 }}',
      '_includes/excerpt.njk': '{{ (page.excerpt or "") | dump }}{{ content | safe }}',
      ...twinFiles('posts', {
        ...Object.fromEntries(
          spellings.map((date, index) => [index, [`layout: date\ndate: ${date}`, '']])
        ),
        ...Object.fromEntries(
          Object.entries(excerpts).map(([name, [data, body]]) => [
            name,
            [`layout: excerpt\n${data}`, body]
          ])
        )
      }),
      'break.cutdown': '~~~\na: 1\n~~~\nFirst.\n\n---\n== Second\n\n{{unknown}}',
      'plugins.cutdown': twins.pluginTwin[2],
      'macro.njk':
        '{% macro say(text) %}{{ text | cutdown | safe }}{% endmacro %}{{ say(":tea:") }}'
    })
  })

  test.each(spellings.map((date, index) => [date, index]))('`date: %s` is the same', (_, index) => {
    const [markdown, cutdown] = bothOf(site, index)
    expect(cutdown).toBe(markdown)
    expect(cutdown).toContain('2026-05-02T')
  })

  test.each(Object.keys(excerpts))('the excerpt is the same: %s', (name) => {
    const [markdown, cutdown] = bothOf(site, name)
    expect(cutdown).toBe(markdown)
  })

  test('the excerpt’s separator still parts two blocks, and messages keep their lines', () => {
    expect(site.read('_site/break/index.html')).toContain('<p>First.</p>\n<h2 id="second">')
    expect(site.log).toMatch(/break\.cutdown:9:1: .* \[undefined-variable\]/)
  })

  test('remark plugins change the text, also in a Nunjucks macro', () => {
    expect(site.read('_site/plugins/index.html')).toMatch(twins.pluginResult)
    expect(site.read('_site/macro/index.html')).toBe('<p>🍵</p>')
  })
})

test('`dates: true` gives Markdown’s dates, and a site’s own excerpt function sees no Meta', async () => {
  const site = await build({
    'eleventy.config.js': config(
      '{dates: true}',
      `config.setFrontMatterParsingOptions({
        excerpt: (file) => void (file.excerpt = file.content.split('\\n')[0]),
        excerpt_alias: 'lead'
      })`
    ),
    '_includes/post.njk':
      '{% for day in [page.date, date, updated, zoned, events[0].on] %}{{ day | dateToRfc3339 }} {% endfor %}{{ quoted }} {{ lead }}',
    ...twinFiles('posts', {a: [`layout: post\n${dates}`, 'First.\n\nSecond.']})
  })
  const [markdown, cutdown] = bothOf(site, 'a')
  expect(cutdown).toBe(markdown)
  expect(cutdown).toMatch(/2026-06-01T00:00:00Z.* First\./)
})

test('unreadable Meta fails the build', async () => {
  const site = createSite({'eleventy.config.js': config('null'), 'a.cutdown': unreadableDraft})
  expect(await site.run([])).toBe(1)
  expect(site.log).toMatch(/a\.cutdown:2:8: .* \[invalid-meta\]/)
  expect(site.has('_site/a')).toBe(false)
})

describe('Eleventy 2', () => {
  const old = useGenerator('eleventy', '@11ty/eleventy@2')

  test('is told which version is needed', async () => {
    const site = old.createSite({
      'eleventy.config.cjs':
        "module.exports = (config) => void config.addPlugin(require('cutdown/eleventy').default)"
    })
    expect(await site.run([])).toBe(1)
    expect(site.log).toContain('needs Eleventy 3 or later')
  })
})
