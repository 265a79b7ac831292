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
  /** How many times one run converts it. */
  repeats: number
}

function sample(name: string, markdown: string, repeats: number = 1): Sample {
  const tree = unified().use(remarkParse).use(remarkGfm).parse(markdown)
  const gfm = tree.children.some((node) => node.type === 'table')
  return {name, markdown, cutdown: toCutdown(fromMdast(tree)), gfm, repeats}
}

export function fileSample(path: string): Sample {
  return sample(basename(path), readFileSync(path, 'utf8'))
}

export function specSample(): Sample {
  return fileSample(join(home, 'node_modules', 'commonmark-spec', 'spec.txt'))
}

/** About 500 kB that are dense with lists, tables and links. */
export function denseSample(): Sample {
  // One at a time, since remark's time grows faster than the number of tables.
  const parts = Array.from({length: 640}, (_, index) => sample('', denseSection(index)))
  const joined = (key: 'cutdown' | 'markdown'): string => parts.map((part) => part[key]).join('\n')
  return {
    name: 'dense',
    markdown: joined('markdown'),
    cutdown: joined('cutdown'),
    gfm: true,
    repeats: 1
  }
}

/** What a forum shows many of. The cost of setting up a conversion counts here. */
export function commentSample(): Sample {
  return sample('comment', comment, 10_000)
}

const comment = `Thanks for the quick answer! I tried it on **two machines**, and the export still stops after the first page. It worked in the *last* release, so I went through [the changes](https://example.com/changes) to narrow it down.

> Does it also happen with an empty cache?

Yes, it does. This is what I did, in that order:

1. Removed the folder \`.cache\` and the lock file
2. Installed everything again
3. Ran the export with the options below

\`\`\`js
const pages = await load('timetable', {limit: 50})
for (const page of pages) if (page.rows < 3 && page.next) console.log(page.title)
\`\`\`

My guess is that the cursor is read before the response has arrived, because a delay of 100 ms makes the problem go away. That would also explain why nobody sees it with a local server.

- The log is in [this note](https://example.com/notes/4711)
- The data is the public sample, unchanged

I can send a patch this week if you tell me **where the test should go**. Thanks again for keeping this going!
`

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
