import type {Document} from 'cutdown-ast'
import {toMdast} from 'cutdown-remark'
import {directiveToMarkdown} from 'mdast-util-directive'
import {frontmatterToMarkdown} from 'mdast-util-frontmatter'
import {gfmToMarkdown} from 'mdast-util-gfm'
import {mathToMarkdown} from 'mdast-util-math'
import {toMarkdown, type Options} from 'mdast-util-to-markdown'
import type {Call} from '../arguments.ts'
import type {Job} from '../run.ts'
import {withInertAttributes, writeText} from './markdown-escapes.ts'
import {fillVariables} from './variables.ts'

const options: Options = {
  bullet: '-',
  rule: '-',
  extensions: [
    gfmToMarkdown(),
    mathToMarkdown(),
    frontmatterToMarkdown(['yaml', 'toml']),
    withInertAttributes(directiveToMarkdown())
  ],
  handlers: {text: writeText}
}

export function write(tree: Document, {file, configuration}: Job, call: Call): string {
  const {alerts, extensions} = configuration.settings
  fillVariables(tree, call)
  return toMarkdown(toMdast(tree, {alerts, extensions, file}), options)
}
