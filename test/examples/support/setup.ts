import {copyFileSync, realpathSync} from 'node:fs'
import {rm} from 'node:fs/promises'
import {basename, join} from 'node:path'
import {emptyFolder, packTarball} from '../../support/pack.ts'

/** A folder that stands in for the checkout, with the tarball where `pnpm pack` leaves it. */
export default function setup(project) {
  const folder = realpathSync(emptyFolder())
  const given = process.env.CUTDOWN_TARBALL
  if (given) copyFileSync(given, join(folder, basename(given)))
  else packTarball(folder)

  project.provide('folder', folder)
  // Not `rmSync`: this takes long, and Vitest must see its workers end in the meantime.
  return () => rm(folder, {recursive: true, maxRetries: 5})
}
