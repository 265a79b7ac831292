import type {Document} from 'cutdown-ast'
import {toMdast} from 'cutdown-remark'
import {takeManTitle} from 'cutdown-remark/internal'
import remarkMan from 'remark-man'
import {unified} from 'unified'
import type {Call} from '../arguments.ts'
import type {Job} from '../run.ts'
import {fillVariables} from './variables.ts'

export function write(tree: Document, {file, configuration}: Job, call: Call): string {
  fillVariables(tree, call)
  const root = toMdast(tree, {extensions: configuration.settings.extensions, file, target: 'man'})
  // These two serve where the title is not of the form `name(1) - description`.
  const [, name, section = '1'] = /^([\w.+-]+?)(?:\.([1-9]))?$/.exec(file.stem ?? '') ?? []
  const description = takeManTitle(root)
  return unified().use(remarkMan, {name, section, description, date: dateOfBuild()}).stringify(root)
}

/** Reproducible builds set the date, in seconds, and expect the same month in every time zone. */
function dateOfBuild(): Date | undefined {
  const seconds = process.env.SOURCE_DATE_EPOCH ?? ''
  if (!/^\d+$/.test(seconds)) return undefined
  const date = new Date(Number(seconds) * 1000)
  return new Date(date.getUTCFullYear(), date.getUTCMonth())
}
