import {join} from 'node:path'
import tsconfig from '../tsconfig.base.json' with {type: 'json'}

/** Vite aliases that lead each of our package names to its source, so that no `dist/` is read. */
export const sourceAliases = Object.entries(tsconfig.compilerOptions.paths).map(
  ([name, [path]]) => ({
    find: new RegExp(`^${name}$`),
    replacement: join(import.meta.dirname, '..', path)
  })
)
