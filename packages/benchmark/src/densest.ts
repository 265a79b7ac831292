import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {inScratchFolder, runProbe} from './run.ts'
import {print, printRow} from './table.ts'

const heapsInGiB = [0.5, 1, 2, 3, 4]

/** What takes the most memory, each repeated until it just keeps the default limits. */
const inputs: Record<string, () => string> = {
  prose: () =>
    `${'The ferry left at __dawn__ and came back by noon. '.repeat(8)}\n\n`.repeat(41_000),
  'empty cells': () => '|'.repeat(1_999_000),
  'nested quotes': () => `${'>'.repeat(250)}\n\n`.repeat(7990),
  'items with a class': () => '- a {.b}{.c}\n'.repeat(590_000),
  'spans with a class': () => '::a{.b}'.repeat(1_120_000),
  videos: () => '/a.mp4\n'.repeat(1_999_000),
  'footnote marks': () => `${'[][^n]'.repeat(499_000)}\n\n[^n]: a`,
  footnotes: () => '[^n]:\n'.repeat(1_790_000),
  'unclosed brackets': () => '['.repeat(4_490_000)
}

/** Find the heap that the densest inputs need, and show that a denser one is refused. */
export function findHeaps(): void {
  printRow(['', 'tree', 'HTML'], true)
  for (const [name, create] of Object.entries(inputs)) {
    withFile(create(), (path) => {
      let least = 0
      const cells = (['tree', 'html'] as const).map((task) => {
        for (; least < heapsInGiB.length; least++) {
          const result = runProbe({kind: 'once', task, path}, {heap: heapsInGiB[least]! * 1024})
          if (typeof result !== 'string')
            return String(result.refusal ?? `${heapsInGiB[least]} GiB`)
          if (result !== 'out of memory') return result
        }
        return `over ${heapsInGiB.at(-1)} GiB`
      })
      printRow([name, ...cells])
    })
  }

  withFile('|'.repeat(16_000_000), (path) => {
    const result = runProbe({kind: 'once', task: 'html', path}, {heap: 2048})
    if (typeof result === 'string' || !result.refusal) throw new Error('Too many cells got through')
    const seconds = (Number(result.time) / 1000).toFixed(1)
    print(`\nIn 2 GiB, 16 million \`|\` are refused with \`${result.refusal}\` in ${seconds} s.`)
  })
}

function withFile(text: string, work: (path: string) => void): void {
  inScratchFolder((folder) => {
    const path = join(folder, 'dense.cutdown')
    writeFileSync(path, text)
    work(path)
  })
}
