import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {contenders} from './contenders.ts'
import {commentSample, denseSample, type Sample} from './documents.ts'
import {comparePeers, type Column} from './peers.ts'
import {binaryOf, inScratchFolder, timeCommands} from './run.ts'
import {printRow, round, type Figures} from './table.ts'
import type {Target} from './targets.ts'

// Each case prints its table, and returns the targets that it has measured.

export function compareOnText(sample: Sample, names: string[]): Target[] {
  const figures = comparePeers(sample, names, ['tree', 'html', 'command', 'memory'])
  return [
    against(figures, 'html', 'markdown-to-jsx', `${sample.name}: HTML`),
    against(figures, 'html', 'md4w', `${sample.name}: HTML`),
    against(figures, 'tree', 'markdown-to-jsx', `${sample.name}: tree`),
    against(figures, 'memory', 'markdown-it', `${sample.name}: memory`),
    against(figures, 'command', 'commonmark.js', `${sample.name}: command`)
  ]
}

export function compareOnDense(names: string[]): Target[] {
  const sample = denseSample()
  const figures = comparePeers(sample, names, ['tree', 'html'])
  const timeOf = (name: string): number => Number(figures[`${name} html`])
  const [fastest] = names
    .filter((name) => !contenders[name]?.isOurs && !contenders[name]?.isCompiled)
    .sort((a, b) => timeOf(a) - timeOf(b))
  if (!fastest) return []
  // V8 places new objects by how long earlier ones lived, so the trees above slow `toHtml` down.
  const name = 'dense, in a process that makes only HTML'
  const alone = comparePeers({...sample, name}, ['cutdown', fastest], ['html'])
  return [
    against(figures, 'html', fastest, 'dense: HTML'),
    against(alone, 'html', fastest, 'dense: only HTML')
  ]
}

export function compareOnComments(names: string[]): Target[] {
  const quick = names.filter((name) => !contenders[name]?.isSlow)
  const figures = comparePeers(commentSample(), quick, ['html'])
  return [against(figures, 'html', 'markdown-it', 'comments: HTML')]
}

/** The command on a file of one line, against a Node that does nothing. */
export function compareStart(): Target[] {
  const times = inScratchFolder((folder) => {
    const path = join(folder, 'line.cutdown')
    writeFileSync(path, 'The ferry left at __dawn__.\n')
    return timeCommands({cutdown: [binaryOf('cutdown', 'cutdown'), path], node: ['-e', '0']})
  })
  printRow(['', 'command, ms'], true)
  for (const [name, time] of Object.entries(times)) {
    printRow([name, typeof time === 'number' ? round(time) : time])
  }
  return [
    {name: 'one line: command, `node -e 0`', ours: times.cutdown, theirs: times.node, limit: 1.5}
  ]
}

function against(figures: Figures, column: Column, peer: string, name: string): Target {
  return {
    name: `${name}, ${peer}`,
    ours: figures[`cutdown ${column}`],
    theirs: figures[`${peer} ${column}`]
  }
}
