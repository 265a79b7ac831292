import type {Document} from 'cutdown-ast'
import type {Call} from '../arguments.ts'
import type {Job} from '../run.ts'

export type Writer = (tree: Document, job: Job, call: Call) => string | Promise<string>

const ownFormats = ['html', 'json', 'tree', 'xml', 'markdown', 'man', 'cutdown'] as const
/** Pandoc's tree, and what pandoc makes of it. Of several inputs, these can make one book. */
const pandocFormats = ['pandoc', 'latex', 'typst', 'rst', 'docx', 'epub', 'pdf'] as const
type OwnFormat = (typeof ownFormats)[number]
type PandocFormat = (typeof pandocFormats)[number]
export type FormatName = OwnFormat | PandocFormat
export const formatNames: readonly FormatName[] = [...ownFormats, ...pandocFormats]

export const writers: Record<OwnFormat, () => Promise<{write: Writer}>> = {
  html: () => import('./html.ts'),
  json: () => import('./json.ts'),
  tree: () => import('./tree.ts'),
  xml: () => import('./xml.ts'),
  markdown: () => import('./markdown.ts'),
  man: () => import('./man.ts'),
  cutdown: () => import('./cutdown.ts')
}

/** Those of the files in an output folder. */
export const extensions: Record<FormatName, string> = {
  html: '.html',
  json: '.json',
  tree: '.txt',
  xml: '.xml',
  markdown: '.md',
  man: '.1',
  cutdown: '.cutdown',
  pandoc: '.json',
  latex: '.tex',
  typst: '.typ',
  rst: '.rst',
  docx: '.docx',
  epub: '.epub',
  pdf: '.pdf'
}

/** The extension of a man page is its section. */
export const manExtension: RegExp = /^\.[1-9]$/

export function isPandocFormat(name: FormatName): name is PandocFormat {
  return pandocFormats.some((each) => each === name)
}

export function isBinary(name: FormatName): boolean {
  return name === 'docx' || name === 'epub' || name === 'pdf'
}

/** The format that the name of an output file asks for. `.txt` says too little. */
export function formatOfExtension(extension: string): FormatName | undefined {
  if (manExtension.test(extension)) return 'man'
  const known = extension.toLowerCase().replace(/^\.latex$/, '.tex')
  return formatNames.find((name) => name !== 'tree' && extensions[name] === known)
}
