import type {Reading} from '../reading.ts'

/** `'text'`, `3`, `false` and `true`. */
const literal = /^(?:(["'`])(?<text>(?:(?!\1)[^\\$])*)\1|(?<number>[\d.]+|false)|true)$/
/** Docusaurus's ways to name a file. */
const fileCall = /^(?:require|useBaseUrl)\((["'])(?<path>[^"']+)\1\)(?:\.default)?$/
/** `import pot from './pot.png'`, which gives the URL of a file that is no module. */
const fileImport =
  /^import +(?<name>[\w$]+) +from +(["'])(?<path>[^"'\r\n]+\.(?![cm]?[jt]sx?\2|json\2|mdx?\2)\w+)\2/gm
const importedFiles = new WeakMap<Reading, Map<string | undefined, string | undefined>>()

/** The value of some JavaScript in an attribute, if that is plain without running it. */
export function valueOfCode(typed: string, reading: Reading): string | undefined {
  const code = typed.trim()
  const groups = literal.exec(code)?.groups
  if (groups) return groups.text ?? groups.number ?? ''
  return fileCall.exec(code)?.groups?.path ?? importedFile(code.replace(/\.src$/, ''), reading)
}

function importedFile(name: string, reading: Reading): string | undefined {
  let paths = importedFiles.get(reading)
  if (!paths) {
    const imports = reading.source.matchAll(fileImport)
    paths = new Map(Array.from(imports, ({groups}) => [groups?.name, groups?.path]))
    importedFiles.set(reading, paths)
  }
  return paths.get(name)
}
