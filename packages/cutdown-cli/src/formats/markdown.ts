import type {Document} from 'cutdown-ast'
import {toMdast} from 'cutdown-remark'
import remarkStringify from 'remark-stringify'
import type {Call} from '../arguments.ts'
import type {Job} from '../run.ts'
import {dialect} from './markdown-dialect.ts'
import {fillVariables} from './variables.ts'

const writer = dialect().use(remarkStringify, {bullet: '-', rule: '-'}).freeze()

export function write(tree: Document, {file, configuration}: Job, call: Call): string {
  fillVariables(tree, call)
  return writer.stringify(toMdast(tree, {extensions: configuration.settings.extensions, file}))
}
