import {mkdirSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {binaryOf, inScratchFolder, runNode} from './run.ts'
import {print} from './table.ts'

const filesInFolder = 100

/** Time `cutdown check` on 1,000 and on 10,000 files of 5 kB, in a 1 GB heap. */
export function checkManyFiles(): void {
  const [few, many] = [1000, 10_000].map((count) =>
    inScratchFolder((folder) => {
      writeSite(folder, count)
      const {status, time} = runNode(
        [binaryOf('cutdown', 'cutdown'), 'check', folder],
        {heap: 1024},
        'ignore'
      )
      if (status !== 0) throw new Error(`The check of ${count} files ended with ${status}`)
      print(`- ${count} files take ${(time / 1000).toFixed(1)} s.`)
      return time
    })
  )
  print(`- Ten times the files take ${(many! / few!).toFixed(1)} times as long.`)
}

/** Pages that link to each other, so that `broken-link` has its work to do. */
export function writeSite(root: string, count: number): void {
  const pathOf = (page: number): string =>
    `part-${Math.floor(page / filesInFolder)}/${page}.cutdown`
  for (let page = 0; page < count; page++) {
    if (page % filesInFolder === 0) mkdirSync(join(root, `part-${page / filesInFolder}`))
    const link = `../${pathOf((page * 7 + 1) % count)}#top`
    const section = `== Notes\n\n${'The ferry left at __dawn__ and came back by noon. '.repeat(8).trim()}\n\n- See [the log](${link})\n- Run \`\`tide\`\`\n\n`
    writeFileSync(join(root, pathOf(page)), `= Page ${page} {#top}\n\n${section.repeat(11)}`)
  }
}
