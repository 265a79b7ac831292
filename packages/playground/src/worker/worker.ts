import {expose} from 'comlink'
import {format} from 'cutdown'
import {analyze} from './analyze.ts'
import {findingsOf, type Finding} from './findings.ts'

/** All that takes longer than a keystroke may. */
export interface Tools {
  analyze: typeof analyze
  format(source: string): string
  fromMarkdown(markdown: string): Promise<{text: string; findings: Finding[]}>
}

const tools: Tools = {
  analyze,
  format,
  async fromMarkdown(markdown) {
    const {importMarkdown} = await import('./markdown.ts')
    const file = importMarkdown(markdown)
    return {text: String(file), findings: findingsOf(file)}
  }
}

expose(tools)
