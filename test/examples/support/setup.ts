import {copyFileSync, realpathSync, rmSync} from 'node:fs'
import {basename, join} from 'node:path'
import {emptyFolder, packTarball} from '../../support/pack.ts'

/** A folder that stands in for the checkout, with the tarball where `pnpm pack` leaves it. */
export default function setup(project) {
  const folder = realpathSync(emptyFolder())
  const given = process.env.CUTDOWN_TARBALL
  if (given) copyFileSync(given, join(folder, basename(given)))
  else packTarball(folder)

  project.provide('folder', folder)
  return () => rmSync(folder, {recursive: true, maxRetries: 5})
}
