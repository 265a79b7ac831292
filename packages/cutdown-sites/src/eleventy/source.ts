import {report} from 'cutdown-ast/internal'
import {isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {posix} from 'node:path'
import {VFile} from 'vfile'
import {isScalar, isSeq, parseAllDocuments} from 'yaml'
import type {EleventyConfig} from './api.ts'
import {restoreExcerptBreak} from './excerpt.ts'

/** The number of blank lines that stand in for a file's front matter. */
const padding = new WeakMap<VFile, number>()

/**
 * A template as a file to parse. Blank lines stand in for its `---` front matter, so that every
 * position is on the line where the author sees it.
 *
 * `content` is the body as Eleventy has it, after any preprocessors.
 */
export function readTemplate(config: EleventyConfig, path: string, content?: string): VFile {
  const virtual = config.virtualTemplates[posix.relative(config.directories.input, path)]
  const bytes = virtual ? Buffer.from(String(virtual.content)) : readFileSync(path)
  // Eleventy hides bytes that are not UTF-8 behind U+FFFD; given the bytes, the parser says where.
  if (!isUtf8(bytes)) return new VFile({path, value: bytes})

  const {head, body} = splitFrontMatter(config, new TextDecoder().decode(bytes))
  const lines = head.split('\n').length - 1
  const text = content === undefined ? body : restoreExcerptBreak(config, body, content)
  const file = new VFile({path, value: '\n'.repeat(lines) + text})
  padding.set(file, lines)
  if (holdsText(config, head)) {
    report(file, {
      code: 'text-in-front-matter',
      reason: 'Eleventy takes this `---` for the start of front matter, and drops the text in it',
      note: 'For a thematic break, put a blank line above it. Front matter ends with a line of `---`.',
      place: {line: 1, column: 1}
    })
  }
  return file
}

/** The body of a template as Eleventy has it for Markdown: from the line after the data. */
export function contentOf(file: VFile, body: string): string {
  const start = padding.get(file) ?? 0
  const content = body.slice(start)
  return String(file).startsWith('~~~', start) ? content.replace(/^\r?\n/, '') : content
}

/** Take `---` front matter off, fences and all, just as Eleventy does. */
function splitFrontMatter(config: EleventyConfig, source: string): {head: string; body: string} {
  const [open = '---', close = open] = [config.frontMatterParsingOptions.delimiters ?? []].flat()
  if (!source.startsWith(open) || source[open.length] === open.at(-1)) {
    return {head: '', body: source}
  }

  const closer = source.indexOf(`\n${close}`, open.length)
  const body = closer === -1 ? '' : source.slice(closer + 1 + close.length).replace(/^\r?\n?/, '')
  return {head: source.slice(0, source.length - body.length), body}
}

/** Prose is valid YAML, so Eleventy has no complaint when a file starts with a thematic break. */
function holdsText({frontMatterParsingOptions}: EleventyConfig, head: string): boolean {
  const {language = 'yaml'} = frontMatterParsingOptions
  if (language !== 'yaml' || !/^---[ \t]*[\r\n]/.test(head)) return false
  if (!head.includes('\n---')) return true
  const contents = parseAllDocuments(head)[0]?.contents
  return isScalar(contents) ? contents.value !== null : isSeq(contents)
}
