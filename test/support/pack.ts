import {execFileSync} from 'node:child_process'
import {mkdtempSync, readdirSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'

export const repository = join(import.meta.dirname, '..', '..')

/** A new, empty folder outside the checkout. The caller removes it. */
export function emptyFolder() {
  return mkdtempSync(join(tmpdir(), 'cutdown-'))
}

/**
 * Build and pack the root package as a release does, into `folder`, and return the tarball's path.
 * Unlike npm, pnpm leaves out the `prepare` script, of which npm would warn at each install.
 */
export function packTarball(folder = emptyFolder()) {
  execFileSync('pnpm', ['pack', '--pack-destination', folder], {cwd: repository})
  const name = readdirSync(folder).find((entry) => /^cutdown-\d.*\.tgz$/.test(entry))
  if (!name) throw new Error(`pnpm pack left no tarball in ${folder}`)
  return join(folder, name)
}
