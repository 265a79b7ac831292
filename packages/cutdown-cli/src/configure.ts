import {
  checkEncoding,
  Configurations,
  type Configuration,
  type Overrides,
  type PluginEntry
} from 'cutdown-project'
import type {Call} from './arguments.ts'
import {UsageError} from './errors.ts'
import type {Input} from './files/find.ts'

/**
 * Each input with its configuration. The paths of the files that say so go into `filesUsed`.
 *
 * @throws A `UsageError` if one is wrong, or a flag is.
 */
export async function configure(
  inputs: readonly Input[],
  call: Call,
  filesUsed: Set<string>
): Promise<Array<{input: Input; configuration: Configuration}>> {
  if (call.encoding) await checkEncoding(call.encoding)
  const configurations = new Configurations({
    cwd: process.cwd(),
    path: call.rcPath,
    searches: call.findsConfiguration,
    html: call.command === 'convert' && call.to === 'html',
    encoding: call.encoding,
    overrides: await overridesOf(call)
  })

  const configured = []
  try {
    for (const input of inputs) {
      configured.push({input, configuration: await configurations.of(input.path)})
    }
  } finally {
    for (const path of configurations.paths) filesUsed.add(path)
  }
  return configured
}

/** What the flags put over a configuration file, if anything. */
async function overridesOf(call: Call): Promise<Overrides | undefined> {
  const {plugins, remarkPlugins, rehypePlugins, settingTexts, settings} = call
  if ([plugins, remarkPlugins, rehypePlugins, settingTexts].every(({length}) => length === 0)) {
    return Object.keys(settings).length > 0 ? {settings} : undefined
  }
  const {default: json5} = await import('json5')

  /** JSON5, where the braces may be left out. */
  function parseOptions(text: string): object {
    try {
      return json5.parse<object>(text.trimStart().startsWith('{') ? text : `{${text}}`)
    } catch {
      throw new UsageError(
        `Cannot read the options \`${text}\`; write them as in 'size:2,title:"Text in quotes"'`
      )
    }
  }

  /** `name`, or `name=key:value,…`. */
  function parseEntry(text: string): PluginEntry {
    const index = text.indexOf('=')
    return index < 0 ? [text] : [text.slice(0, index), parseOptions(text.slice(index + 1))]
  }

  return {
    plugins: plugins.map(parseEntry),
    remarkPlugins: remarkPlugins.map(parseEntry),
    rehypePlugins: rehypePlugins.map(parseEntry),
    settings: Object.assign({}, ...settingTexts.map(parseOptions), settings) as typeof settings
  }
}
