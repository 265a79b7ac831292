import {fromMdast, toCutdown} from 'cutdown'
import {readFileSync} from 'node:fs'
import {basename, join} from 'node:path'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {home} from './run.ts'

/** One text, in both languages. */
export interface Sample {
  name: string
  markdown: string
  cutdown: string
  /** Whether it has tables. Only then do remark and micromark pay for their GFM extensions. */
  gfm: boolean
}

function sample(name: string, markdown: string): Sample {
  const tree = unified().use(remarkParse).use(remarkGfm).parse(markdown)
  const gfm = tree.children.some((node) => node.type === 'table')
  return {name, markdown, cutdown: toCutdown(fromMdast(tree)), gfm}
}

export function fileSample(path: string): Sample {
  return sample(basename(path), readFileSync(path, 'utf8'))
}

export function specSample(): Sample {
  return fileSample(join(home, 'node_modules', 'commonmark-spec', 'spec.txt'))
}

/** About 500 kB that are dense with lists, tables and links. */
export function denseSample(): Sample {
  return sample('dense', Array.from({length: 640}, (_, index) => denseSection(index)).join('\n'))
}

function denseSection(index: number): string {
  const lines = (count: number, line: (key: number) => string): string =>
    Array.from({length: count}, (_, key) => line(index * count + key)).join('\n')

  return `## Station ${index}

See the [timetable](https://example.com/${index}), the **fares** and the [map](map-${index}.html).

${lines(4, (key) => `- [Line ${key}](https://example.com/line/${key}) runs *daily*\n  - from \`P${key}\``)}

${lines(3, (key) => `${(key % 3) + 1}. Change at **gate ${key}**`)}

| Train | Leaves | More |
| :-- | --: | :-: |
${lines(5, (key) => `| T${key} | ${key % 24}:15 | [seats](seats/${key}) |`)}
`
}
