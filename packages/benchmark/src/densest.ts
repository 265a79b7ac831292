import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {inScratchFolder, runProbe} from './run.ts'
import {printRow} from './table.ts'

const maxLength = 16 * 1024 * 1024
const heapsInGiB = [0.25, 0.5, 1, 2, 3, 4, 6, 8, 12, 16]

/** What packs the most nodes into the fewest characters, and plain prose to compare. */
const units: Record<string, string> = {
  prose: `${'The ferry left at __dawn__ and came back by noon. '.repeat(8)}\n\n`,
  'empty cells': '|',
  'nested quotes': `${'>'.repeat(250)}\n\n`
}

/** Find the heap that the longest source allowed needs, to the tree and on to HTML. */
export function findHeaps(): void {
  printRow(['16 Mi units of', 'tree', 'HTML'], true)
  for (const [name, unit] of Object.entries(units)) {
    inScratchFolder((folder) => {
      const path = join(folder, 'dense.cutdown')
      writeFileSync(path, unit.repeat(Math.floor(maxLength / unit.length)))
      let least = 0
      const cells = (['tree', 'html'] as const).map((task) => {
        for (; least < heapsInGiB.length; least++) {
          const result = runProbe({kind: 'once', task, path}, {heap: heapsInGiB[least]! * 1024})
          if (typeof result !== 'string') return `${heapsInGiB[least]} GiB`
          if (result !== 'out of memory') return result
        }
        return `over ${heapsInGiB.at(-1)} GiB`
      })
      printRow([name, ...cells])
    })
  }
}
