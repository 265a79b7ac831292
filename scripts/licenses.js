import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'

const packageFolder = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/

/** A build plugin that writes the licence of each bundled package into one file. */
export function licenses(fileName) {
  return {
    name: 'licenses',
    generateBundle(_, bundle) {
      const ids = Object.values(bundle).flatMap((chunk) => chunk.moduleIds ?? [])
      const notices = new Map()
      for (const [folder, name] of ids.map((id) => packageFolder.exec(id) ?? [])) {
        if (!folder || notices.has(name)) continue
        const notice = noticeIn(folder)
        if (!notice) this.error(`${name} is bundled, but names no licence`)
        notices.set(name, `${name}\n\n${notice.trim()}\n`)
      }
      this.emitFile({type: 'asset', fileName, source: [...notices.values()].sort().join('\n\n')})
    }
  }
}

/** A package's licence file, or else what its manifest says. */
function noticeIn(folder) {
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
  if (file) return readFileSync(join(folder, file), 'utf8')
  const {license, licenses, author} = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const kind = license ?? licenses?.[0]?.type
  return kind && [`Licence: ${kind}`, author?.name ?? author].filter(Boolean).join('\nCopyright ')
}
