import type {Document} from 'cutdown-ast'
import type {Call} from '../arguments.ts'
import type {Job} from '../run.ts'

export type Writer = (tree: Document, job: Job, call: Call) => string | Promise<string>

interface Format {
  /** That of the files in an output folder. */
  extension: string
  load: () => Promise<{write: Writer}>
}

export const formatNames = ['html', 'json', 'tree', 'xml', 'markdown', 'man', 'cutdown'] as const
export type FormatName = (typeof formatNames)[number]

export const formats: Record<FormatName, Format> = {
  html: {extension: '.html', load: () => import('./html.ts')},
  json: {extension: '.json', load: () => import('./json.ts')},
  tree: {extension: '.txt', load: () => import('./tree.ts')},
  xml: {extension: '.xml', load: () => import('./xml.ts')},
  markdown: {extension: '.md', load: () => import('./markdown.ts')},
  man: {extension: '.1', load: () => import('./man.ts')},
  cutdown: {extension: '.cutdown', load: () => import('./cutdown.ts')}
}

/** The extension of a man page is its section. */
export const manExtension: RegExp = /^\.[1-9]$/

/** The format that the name of an output file asks for. `.txt` says too little. */
export function formatOfExtension(extension: string): FormatName | undefined {
  if (manExtension.test(extension)) return 'man'
  return formatNames.find((name) => name !== 'tree' && formats[name].extension === extension)
}
