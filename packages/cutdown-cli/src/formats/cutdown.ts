import type {Document} from 'cutdown-ast'
import {toCutdown} from 'cutdown-stringify'
import type {Job} from '../run.ts'

export function write(tree: Document, {file, configuration}: Job): string {
  return toCutdown(tree, {...configuration.settings, file})
}
