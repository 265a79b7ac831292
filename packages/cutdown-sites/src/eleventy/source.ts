import {isUtf8} from 'node:buffer'
import {readFileSync} from 'node:fs'
import {posix} from 'node:path'
import {VFile} from 'vfile'
import type {EleventyConfig} from './api.ts'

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

  const {lines, body} = splitFrontMatter(config, new TextDecoder().decode(bytes))
  return new VFile({path, value: '\n'.repeat(lines) + (content ?? body)})
}

/** Take `---` front matter off, just as Eleventy does, and say how many lines it had. */
function splitFrontMatter(config: EleventyConfig, source: string): {lines: number; body: string} {
  const [open = '---', close = open] = [config.frontMatterParsingOptions.delimiters ?? []].flat()
  if (!source.startsWith(open) || source[open.length] === open.at(-1))
    return {lines: 0, body: source}

  const closer = source.indexOf(`\n${close}`, open.length)
  const body = closer === -1 ? '' : source.slice(closer + 1 + close.length).replace(/^\r?\n?/, '')
  return {lines: source.slice(0, source.length - body.length).split('\n').length - 1, body}
}
