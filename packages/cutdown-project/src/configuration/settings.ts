import type {NamedExtension} from 'cutdown-ast'
import type {LintSettings} from 'cutdown-lint'
import type {HastSettings} from 'cutdown-rehype'
import type {FormatOptions} from 'cutdown-stringify'

/** The options of all our stages, in one object. Plugins may add their own. */
export interface Settings
  extends HastSettings, LintSettings, Omit<FormatOptions, 'extensions' | 'file'> {
  extensions?: readonly NamedExtension[] | undefined
}

type Kind = [description: string, test: (value: unknown) => boolean]

const count: Kind = ['a number above 0', (value) => typeof value === 'number' && value >= 1]
const yesOrNo: Kind = ['true or false', (value) => typeof value === 'boolean']
const text: Kind = ['text', (value) => typeof value === 'string']
const table: Kind = ['an object', isTable]

/** A file or a flag has no types to stop it, and the text "false" would turn a safeguard off. */
const kinds: Partial<Record<keyof Settings, Kind>> = {
  allowDangerousAttributes: yesOrNo,
  allowDangerousProtocol: yesOrNo,
  clobberPrefix: text,
  fileGroups: table,
  footnoteLabel: text,
  maxDepth: count,
  maxLength: count,
  maxNodes: count,
  padTables: yesOrNo,
  sections: yesOrNo,
  strict: yesOrNo,
  width: count
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** @throws If one of our settings has a value of the wrong kind. */
export function checkSettings(settings: Settings): void {
  for (const [key, [description, test]] of Object.entries(kinds)) {
    const value = settings[key as keyof Settings]
    if (value === undefined || value === null || test(value)) continue
    throw new Error(`The setting \`${key}\` must be ${description}, not ${JSON.stringify(value)}`)
  }
}
