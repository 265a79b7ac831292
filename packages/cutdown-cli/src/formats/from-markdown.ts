import type {Document} from 'cutdown-ast'
import {markdownParse} from 'cutdown-markdown'
import {statOf} from 'cutdown-project'
import {readFileSync} from 'node:fs'
import {dirname, join} from 'node:path'
import {unified} from 'unified'
import type {Job} from '../run.ts'

/** Wiki links, and the template tags that name a file. */
const namesFile = /\[\[|\{%-? *(?:link|post_url) |\{\{[<%] *(?:rel)?ref /

export async function fromMarkdown(job: Job): Promise<Document> {
  const {configuration, file, folderFiles, input, isInFolder} = job
  // A lone file seldom needs its neighbours, and they may be a whole home folder.
  const needsFiles = input.root !== undefined && (isInFolder || namesFile.test(String(file)))
  const files = needsFiles ? await folderFiles() : undefined
  const breaks = configuration.settings.breaks ?? breaksInVault(input.path)
  return unified()
    .use(markdownParse, {...configuration.settings, breaks, files, readFile})
    .parse(file)
}

/** Whether Obsidian shows the line breaks of a note, if that lies in a vault. */
function breaksInVault(path: string | undefined): boolean | undefined {
  if (path === undefined || dirname(path) === path) return undefined
  const settings = join(dirname(path), '.obsidian')
  if (!statOf(settings)?.isDirectory()) return breaksInVault(dirname(path))
  return !/"strictLineBreaks"\s*:\s*true/.test(readFile(join(settings, 'app.json')) ?? '')
}

function readFile(path: string): string | undefined {
  try {
    return readFileSync(path, 'utf8')
  } catch {
    // A page is reported when its own turn comes, and a vault needs no settings.
    return undefined
  }
}
