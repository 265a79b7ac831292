import fs from 'node:fs'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {onTestFinished} from 'vitest'

/** A new folder with these files, which goes when the test ends. */
export function folderWith(files: Record<string, string | Buffer> = {}) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'cutdown-')))
  const path = (name: string) => join(cwd, name)
  onTestFinished(() => fs.rmSync(cwd, {recursive: true}))

  function write(name: string, content: string | Buffer) {
    fs.mkdirSync(dirname(path(name)), {recursive: true})
    fs.writeFileSync(path(name), content)
  }

  for (const [name, content] of Object.entries(files)) write(name, content)
  return {cwd, path, write}
}

export const utf16 = (text: string) => Buffer.from(text, 'utf16le')

/** The ways in which people save a text. */
export const forms = Object.entries<(text: string) => Buffer>({
  'UTF-8 with a mark': (text) => Buffer.from(`\uFEFF${text}`),
  'UTF-8 with CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'UTF-16LE with CRLF': (text) => utf16(`\uFEFF${text.replaceAll('\n', '\r\n')}`),
  'UTF-16BE': (text) => utf16(`\uFEFF${text}`).swap16()
})
