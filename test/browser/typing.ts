// Times typing in the built playground, in the middle of a document:
//
//     npx tsx test/browser/typing.ts FILE
import {readFileSync} from 'node:fs'
import {toFragment} from '../../packages/playground/src/link.ts'
import {launch, serve, site} from './support.ts'

const path = process.argv[2]
if (!path) throw new Error('Name a Cutdown file to type in.')
const source = readFileSync(path, 'utf8')
const sentence = 'The ferry leaves at noon from the breakwater and takes an hour in calm weather '
const keyInterval = 100

const server = await serve(site)
const browser = await launch()
const page = await browser.newPage({viewport: {width: 1280, height: 800}})
const settled = () => page.waitForSelector('#result[aria-busy=false]')

const opened = performance.now()
await page.goto(`${server.origin}/playground/${await toFragment(source)}`)
await settled()
await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))')
console.log(`Opened in ${Math.round(performance.now() - opened)} ms`)

// Each key's time until its frame is drawn, and the last key's until the result is up to date.
await page.evaluate(`
  window.delays = []
  addEventListener('keydown', ({timeStamp}) => {
    window.lastKey = timeStamp
    requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp)))
  }, true)
  new MutationObserver(() => (window.lag = performance.now() - window.lastKey))
    .observe(document.getElementById('result'), {attributeFilter: ['aria-busy']})
`)
await page.focus('#source .cm-content')
await page.keyboard.press('Control+Alt+g')
await page.keyboard.type('50%\n')

const rows = {}
for (const view of ['Preview', 'HTML', 'Tree', 'JSON', 'Markdown']) {
  await page.getByRole('tab', {name: view}).click()
  await settled()
  await page.focus('#source .cm-content')
  await page.evaluate('delays.length = 0')
  await page.keyboard.type(sentence, {delay: keyInterval})
  await settled()
  const delays = (await page.evaluate<number[]>('delays')).sort((a, b) => a - b)
  const percentile = (share) => Math.round(delays[Math.floor(share * (delays.length - 1))])
  rows[view] = {
    'key, median': percentile(0.5),
    'key, 95%': percentile(0.95),
    'key, worst': percentile(1),
    result: Math.round(await page.evaluate<number>('lag'))
  }
}
console.table(rows)

await browser.close()
server.close()
