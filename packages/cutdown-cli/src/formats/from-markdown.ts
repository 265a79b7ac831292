import type {Document} from 'cutdown-ast'
import {markdownParse} from 'cutdown-markdown'
import {readFileSync} from 'node:fs'
import {unified} from 'unified'
import type {Job} from '../run.ts'

/** Wiki links, and the template tags that name a file. */
const namesFile = /\[\[|\{%-? *(?:link|post_url) |\{\{[<%] *(?:rel)?ref /

export async function fromMarkdown(job: Job): Promise<Document> {
  const {configuration, file, folderFiles, input, isInFolder} = job
  // A lone file seldom needs its neighbours, and they may be a whole home folder.
  const needsFiles = input.root !== undefined && (isInFolder || namesFile.test(String(file)))
  const files = needsFiles ? await folderFiles() : undefined
  return unified()
    .use(markdownParse, {...configuration.settings, files, readFile})
    .parse(file)
}

function readFile(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    // That is reported when its own turn comes.
    return undefined
  }
}
