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
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry))
        if (!file) this.error(`${name} is bundled, but has no licence file`)
        notices.set(name, `${name}\n\n${readFileSync(join(folder, file), 'utf8').trim()}\n`)
      }
      this.emitFile({type: 'asset', fileName, source: [...notices.values()].sort().join('\n\n')})
    }
  }
}
