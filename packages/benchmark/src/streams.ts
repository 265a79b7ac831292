import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Reader} from './chunks.ts'
import type {Sample} from './documents.ts'
import {inScratchFolder, runProbe} from './run.ts'
import {print, printRow, round, type Figure, type Figures} from './table.ts'
import type {Target} from './targets.ts'

/** One long block: its first lines, the part that repeats, and the larger of its two sizes in kB. */
const blocks: Record<string, [head: string, unit: string, size: number]> = {
  'code block': ['```js\n', 'const tide = read(gauge)\n', 200],
  list: ['', '- The ferry left at __dawn__.\n', 200],
  table: ['| Boat | Leaves |\n|---|---|\n', '| The early ferry | __06:15__ |\n', 200],
  'named block': [':::note\n', 'The ferry left at __dawn__.\n\n', 200],
  paragraph: ['', 'The ferry left at __dawn__.\n', 200],
  // These cannot be settled before they end, so each chunk has them parsed again.
  'unclosed span': ['__', 'The ferry left at dawn.\n', 20],
  Meta: ['~~~\n', 'leaves: at dawn\n', 20],
  'file lines': ['', '/photos/the-early-ferry.png\n', 20]
}

/** Stream each sample, and then blocks that never end. */
export function compareStreams(samples: Sample[]): Target[] {
  const targets: Target[] = []
  print('Microseconds for a chunk of 20 characters and the tree after it:\n')
  printRow(['', '`tree()`', '`preview()`', '@incremark/core', 'one whole parse'], true)
  for (const {name, cutdown, markdown} of samples) {
    const {tree, preview, incremark, whole} = timeTexts({
      tree: cutdown,
      preview: cutdown,
      incremark: markdown
    })
    printRow([name, ...[tree, preview, incremark, whole].map(show)])
    targets.push(
      {name: `${name}: chunk, whole parse`, ours: tree, theirs: whole, limit: 1 / 50},
      {name: `${name}: chunk, @incremark/core`, ours: tree, theirs: incremark}
    )
  }

  print('\nThe same for `tree()`, on a text that is one block:\n')
  printRow(['', 'kB', 'at that size', 'at a tenth of it'], true)
  for (const [name, [head, unit, size]] of Object.entries(blocks)) {
    const times = [1000 * size, 100 * size].map(
      (length) => timeTexts({tree: head + unit.repeat(length / unit.length)}).tree
    )
    printRow([name, String(size), ...times.map(show)])
  }
  return targets
}

function timeTexts(texts: Partial<Record<Reader, string>>): Figures {
  return inScratchFolder((folder) => {
    const paths: Record<string, string> = {}
    for (const [name, text] of Object.entries(texts)) {
      writeFileSync((paths[name] = join(folder, name)), text)
    }
    const figures = runProbe({kind: 'chunks', paths})
    if (typeof figures === 'string') throw new Error(`A stream could not be timed: ${figures}`)
    return figures
  })
}

function show(figure: Figure | undefined): string {
  return round(Number(figure))
}
