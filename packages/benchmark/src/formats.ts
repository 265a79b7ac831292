import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {binaryOf, inScratchFolder, runNode} from './run.ts'
import {shapes} from './shapes.ts'
import type {Figure} from './table.ts'

/** The flags for each format that the command writes itself. Pandoc makes the rest from `pandoc`. */
export const formats: Record<string, string[]> = {
  'to-html': ['--to', 'html'],
  'to-page': ['--standalone', '--toc'],
  'to-json': ['--to', 'json'],
  'to-tree': ['--to', 'tree'],
  'to-xml': ['--to', 'xml'],
  'to-markdown': ['--to', 'markdown'],
  'to-man': ['--to', 'man'],
  'to-cutdown': ['--to', 'cutdown'],
  'to-pandoc': ['--to', 'pandoc']
}

/** The milliseconds of the whole command on a shape, the limit by which it refuses it, or its fault. */
export function timeFormat(
  shape: string,
  repeats: number,
  format: string,
  seconds: number
): Figure {
  return inScratchFolder((folder) => {
    const path = join(folder, 'shape.cutdown')
    writeFileSync(path, shapes[shape]!(repeats))
    const args = [binaryOf('cutdown', 'cutdown'), path, ...formats[format]!]
    const {error, status, stderr, time} = runNode(args, {seconds}, 'ignore')
    if (status === 0) return time
    return error ? 'out of time' : (/\bmax-[a-z]+/.exec(stderr)?.[0] ?? 'failed')
  })
}
