import type {NamedExtension} from 'cutdown-ast'
import type {LintSettings} from 'cutdown-lint'
import type {RuleSettings} from 'cutdown-lint/internal'
import type {HastSettings} from 'cutdown-rehype'
import type {MdastSettings} from 'cutdown-remark'
import type {FormatOptions} from 'cutdown-stringify'

/** The options of all our stages, in one object. Plugins may add their own. */
export interface Settings
  extends
    HastSettings,
    LintSettings,
    RuleSettings,
    MdastSettings,
    Omit<FormatOptions, 'extensions' | 'file'> {
  breaks?: boolean | null | undefined
  dialects?: Readonly<Record<string, boolean | null | undefined>> | null | undefined
  extensions?: readonly NamedExtension[] | undefined
}

type Kind = 'boolean' | 'count' | 'object' | 'string'

const kinds: Record<Kind, [expected: string, test: (value: unknown) => boolean]> = {
  count: ['a number above 0', (value) => typeof value === 'number' && value >= 1],
  boolean: ['true or false', (value) => typeof value === 'boolean'],
  string: ['text', (value) => typeof value === 'string'],
  // A module may give a function that makes the object.
  object: ['an object', (value) => isTable(value) || typeof value === 'function']
}

/** The settings that JSON can hold, each with the words that an editor shows for it. */
export const plainSettings: Partial<Record<keyof Settings, [kind: Kind, description: string]>> = {
  alerts: ['boolean', 'Write callouts as GitHub alerts when writing Markdown.'],
  allowDangerousAttributes: ['boolean', 'Let every attribute into the HTML, also `onclick`.'],
  allowDangerousProtocol: ['boolean', 'Let every URL into the HTML, also `javascript:`.'],
  breaks: ['boolean', 'Keep each line break of a Markdown paragraph, as Obsidian does.'],
  clobberPrefix: ['string', 'What the ids of footnotes start with.'],
  dialects: ['object', 'Markdown dialects to turn off, as in `{"emoji": false}`.'],
  fileGroups: ['object', 'The file extensions that count as images, video and audio.'],
  footnoteLabel: ['string', 'The heading above the footnotes.'],
  footnoteLabelProperties: ['object', 'The properties of the heading above the footnotes.'],
  footnoteLabelTagName: ['string', 'The element of the heading above the footnotes.'],
  maxDepth: ['count', 'How deep a document may nest.'],
  maxLength: ['count', 'How many UTF-16 units a document may have.'],
  maxNodes: ['count', 'How many nodes a document may have.'],
  padTables: ['boolean', 'Align the columns of tables when writing Cutdown.'],
  sections: ['boolean', 'Wrap each section in `<section>`.'],
  strict: ['boolean', 'Make warnings errors.'],
  untrusted: ['boolean', 'Render HTML for text from strangers.'],
  variables: ['object', 'Values for `{{key}}`.'],
  width: ['count', 'The width that the formatter fills running text to.']
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/**
 * A file or a flag has no types to stop it, and the text "false" would turn a safeguard off.
 *
 * @throws If one of our settings has a value of the wrong kind.
 */
export function checkSettings(settings: Settings): void {
  for (const [key, [kind]] of Object.entries(plainSettings)) {
    const value = settings[key as keyof Settings]
    const [expected, test] = kinds[kind]
    if (value === undefined || value === null || test(value)) continue
    throw new Error(`The setting \`${key}\` must be ${expected}, not ${JSON.stringify(value)}`)
  }
}
