import {join} from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {serve} from '../browser/support.ts'
import {openTab} from './support/browser.ts'
import {useGenerator} from './support/generator.ts'
import {filesIn} from './support/samples.ts'
import {canonical, timeZone, twinFiles} from './support/twins.ts'

const {buildExample, createSite} = useGenerator('starlight')

test('a reader of the example gets Starlight’s whole page', async () => {
  const {origin, close} = await serve(join((await buildExample()).root, 'dist'))
  onTestFinished(close)
  const tab = await openTab()
  const faults = []
  tab.on('pageerror', (error) => faults.push(error.message))
  tab.on('response', (response) => response.status() >= 400 && faults.push(response.url()))
  const styleOf = (selector, name) =>
    tab
      .locator(selector)
      .first()
      .evaluate((node, name) => getComputedStyle(node)[name], name)

  await tab.goto(origin)
  await tab.getByRole('navigation', {name: 'Main'}).getByText('Taking readings').click()
  await tab.locator('starlight-toc').getByText('Check the clock').click()
  await tab.waitForURL('**/guides/readings/#check-the-clock')
  await tab.getByRole('link', {name: 'Section titled “Smooth the waves”'}).click()
  await tab.waitForURL('**/#smooth-the-waves')

  expect(await tab.getByRole('complementary', {name: 'Summer time'}).innerText()).toContain(
    'in UTC'
  )
  expect(await styleOf('.starlight-aside--note', 'borderInlineStartWidth')).toBe('4px')
  expect(await tab.locator('.expressive-code .title').innerText()).toBe('smooth.js')
  expect(await styleOf('.ec-line span:text("export")', 'color')).not.toBe(
    await styleOf('.ec-line span:text("smooth")', 'color')
  )
  expect(await tab.locator('footer time').getAttribute('datetime')).toBe('2026-06-01T00:00:00.000Z')
  expect(faults).toEqual([])
})

describe('Markdown and Cutdown in one build', () => {
  const twins = {
    headings: [
      'title: Headings\nlastUpdated: 2026-06-01',
      '## Tea $& `a<b`\n\n### Sencha\n\n## Sencha',
      '== Tea $& ``a<b``\n\n=== Sencha\n\n== Sencha'
    ],
    asides: [
      'title: Asides',
      ':::note\nPlain.\n:::\n\n::::tip[A *good* & hot cup]\n## Inside\n\n:::danger{icon="heart"}\nHot.\n:::\n::::',
      ':::note\nPlain.\n:::\n\n:::tip A **good** & hot cup\n== Inside\n\n:::danger {icon=heart}\nHot.\n:::\n:::'
    ],
    markers: [
      'title: Markers',
      '```js {1,3} "b" /c[^(]/\na\nb\nc;\n```',
      '```js {highlight=1,3 meta="\\"b\\" /c[^(]/"}\na\nb\nc;\n```'
    ],
    code: [
      'title: Code',
      '```js title="a.js"\nlet a = "</div>"\n```\n\n- Run:\n\n  ```sh\n  ls\n\n  ~~~\n  ```\n\n```\nplain\n```\n\n```js ins="b"\nb\n```',
      '```js {title="a.js"}\nlet a = "</div>"\n```\n\n- Run:\n\n  ```sh\n  ls\n\n  ~~~\n  ```\n\n```\nplain\n```\n\n```js ins="b"\nb\n```'
    ]
  }
  let site
  const page = (route) => site.read(`dist/${route}/index.html`)

  beforeAll(async () => {
    const files = filesIn('astro.md', 'Starlight')
    const locales = "locales: {root: {label: 'English', lang: 'en'}, de: {label: 'Deutsch'}}"
    site = createSite({
      ...files,
      'astro.config.js': files['astro.config.js'].replace(
        'title:',
        `pagefind: false, ${locales}, title:`
      ),
      ...twinFiles('src/content/docs', twins),
      ...twinFiles('src/content/docs/de', twins),
      'src/content/docs/own.cutdown':
        '~~~\ntitle: Own\n~~~\n== <b> {#mine .wide}\n\n:::warning {#care .wide}\nHot.\n:::\n\n```js {#first .wide}\na\n```\n\n```js {ins=1}\nb\n```'
    })
    await site.build(['build'], timeZone)
  })

  describe.each(['', 'de/'])('in the folder %j', (folder) => {
    test.each(Object.keys(twins))('%s are the same', (name) => {
      for (const part of ['sl-markdown-content', 'right-sidebar-panel', 'meta']) {
        const [markdown, cutdown] = ['md', 'cutdown'].map((kind) =>
          canonical(page(`${folder}${kind}/${name}`), part)
        )
        expect(cutdown).toBe(markdown)
      }
    })
  })

  test('labels are in the page’s language', () => {
    expect(page('de/cutdown/asides')).toContain('aria-label="Hinweis"')
  })

  test('ids and classes are kept, text stays text, and other callouts get the nearest aside', () => {
    const html = canonical(page('own'), 'sl-markdown-content')
    expect(html).toMatch(/<h2 class="wide" id="mine">&#x3C;b><\/h2>\s*<a [^>]*href="#mine"/)
    expect(html).not.toContain('<b>')
    expect(html).toContain(
      '<aside aria-label="Warning" class="starlight-aside starlight-aside--caution wide" id="care">'
    )
    expect(html).toContain('<div class="expressive-code wide" id="first">')
    expect(html).toContain('<div class="ec-line highlight ins">')
  })
})
