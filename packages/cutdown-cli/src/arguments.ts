import type {Language} from 'cutdown-project'
import {extname} from 'node:path'
import {parseArgs} from 'node:util'
import {UsageError} from './errors.ts'
import {commandWords, flags, type CommandName} from './flags.ts'
import {formatNames, formatOfExtension, isPandocFormat, type FormatName} from './formats/index.ts'

/** A command line that makes sense. */
export interface Call {
  command: CommandName
  /** Files, folders, globs and `-`. */
  paths: string[]
  help: boolean
  version: boolean
  lsp: boolean
  to: FormatName
  /** Whether a flag names the format, as opposed to the output's extension. */
  namesFormat: boolean
  from: Language | undefined
  output: string | undefined
  standalone: boolean
  toc: boolean
  pandocArguments: string[]
  /** Whether the files that documents link to go to the output folder too. */
  copies: boolean
  force: boolean
  variables: Array<[key: string, value: string]>
  fix: boolean
  unsafe: boolean
  write: boolean
  check: boolean
  quiet: boolean
  report: 'text' | 'json' | 'github'
  watch: boolean
  encoding: string | undefined
  plugins: string[]
  remarkPlugins: string[]
  rehypePlugins: string[]
  /** Each `--setting`, as typed. */
  settingTexts: string[]
  /** The settings that have a flag of their own. */
  settings: {
    alerts?: boolean
    strict?: boolean
    maxDepth?: number
    maxLength?: number
    maxNodes?: number
    width?: number
  }
  rcPath: string | undefined
  findsConfiguration: boolean
  ignorePaths: string[]
  ignorePatterns: string[]
  findsIgnoreFile: boolean
  silentlyIgnore: boolean
}

/** Editors add these when they start a language server. The server reads them by itself. */
const clientFlags = ['stdio', 'clientProcessId']

/** @throws A `UsageError` that says what to type instead. */
export function parseArguments(argv: readonly string[]): Call {
  const {command, paths, values} = readTokens(argv)
  const has = (name: string): boolean => values.has(name)
  const all = (name: string): string[] => values.get(name) ?? []
  const last = (name: string): string | undefined => all(name).at(-1)

  function oneOf<Choice extends string>(
    name: string,
    choices: readonly Choice[]
  ): Choice | undefined {
    const value = last(name) as Choice | undefined
    if (value === undefined || choices.includes(value)) return value
    throw new UsageError(`\`--${name}\` takes one of ${choices.join(', ')}; not \`${value}\``)
  }

  function count(name: string, setting: string): object {
    const value = last(name)
    if (value === undefined) return {}
    if (/^[1-9]\d*$/.test(value)) return {[setting]: Number(value)}
    throw new UsageError(`\`--${name}\` takes a whole number above 0, not \`${value}\``)
  }

  const output = last('output') === '-' ? undefined : last('output')
  const to = oneOf('to', formatNames) ?? (has('ast') ? 'json' : undefined)
  const call: Call = {
    command,
    paths,
    help: has('help'),
    version: has('version'),
    lsp: has('lsp'),
    to: to ?? formatOfExtension(output?.endsWith('/') ? '' : extname(output ?? '')) ?? 'html',
    namesFormat: to !== undefined,
    from: oneOf('from', ['cutdown', 'markdown']),
    output,
    standalone: has('standalone'),
    toc: has('toc'),
    pandocArguments: all('pandoc-arg'),
    copies: !has('no-copy'),
    force: has('force'),
    variables: all('var').map(splitVariable),
    fix: has('fix'),
    unsafe: has('unsafe'),
    write: has('write'),
    check: has('check'),
    quiet: has('quiet'),
    report: oneOf('report', ['text', 'json', 'github']) ?? 'text',
    watch: has('watch'),
    encoding: last('encoding'),
    plugins: all('use'),
    remarkPlugins: all('remark'),
    rehypePlugins: all('rehype'),
    settingTexts: all('setting'),
    settings: {
      ...(has('alerts') && {alerts: true}),
      ...(has('strict') && {strict: true}),
      ...count('max-depth', 'maxDepth'),
      ...count('max-length', 'maxLength'),
      ...count('max-nodes', 'maxNodes'),
      ...count('width', 'width')
    },
    rcPath: last('rc-path'),
    findsConfiguration: !has('no-config'),
    ignorePaths: all('ignore-path'),
    ignorePatterns: all('ignore-pattern').flatMap(splitPatterns),
    findsIgnoreFile: !has('no-ignore'),
    silentlyIgnore: has('silently-ignore')
  }

  const readsStandardInput = paths.length === 0 || paths.includes('-')
  const runsPandoc = isPandocFormat(call.to) && call.to !== 'pandoc'
  const isPage = call.to === 'html' || runsPandoc
  const conflicts: Array<[boolean, string]> = [
    // As from an unset variable of the shell. It must not mean the working folder.
    [paths.includes(''), 'The name of a file is empty'],
    [
      call.ignorePatterns.some((pattern) => /[@+*?!]\(.*\|.*\)/.test(pattern)),
      'In `--ignore-pattern`, write a choice as `{a,b}`'
    ],
    [
      !to && /\.(?:odt|rtf)$/i.test(output ?? ''),
      `For \`${output}\`, convert \`--to pandoc\` and give the result to \`pandoc --from json\``
    ],
    [
      has('ast') && call.to !== 'json',
      `\`--ast\` is \`--to json\`, so it cannot go with \`--to ${to}\``
    ],
    [
      call.standalone && !isPage,
      `\`--standalone\` is for HTML and for what pandoc writes, not for ${call.to}`
    ],
    [call.toc && !isPage, `\`--toc\` is for HTML and for what pandoc writes, not for ${call.to}`],
    [
      has('pandoc-arg') && !runsPandoc,
      `\`--pandoc-arg\` has no use, since ${call.to} is written without pandoc`
    ],
    [
      call.pandocArguments.some((each) => /^-(?:o|-output\b)/.test(each)),
      'Give `--output` to cutdown, and not to pandoc'
    ],
    [has('rehype') && call.to !== 'html', `\`--rehype\` is for HTML, not for ${call.to}`],
    [
      has('var') && ['json', 'tree', 'xml', 'cutdown'].includes(call.to),
      `\`--var\` is not for ${call.to}, which keeps variables as they are`
    ],
    [has('alerts') && call.to !== 'markdown', `\`--alerts\` is for Markdown, not for ${call.to}`],
    [call.unsafe && !call.fix, '`--unsafe` goes with `--fix`'],
    [call.write && call.check, 'Give either `--write` or `--check`'],
    [call.write && readsStandardInput, '`--write` needs files; without it the text is printed'],
    [call.watch && readsStandardInput, '`--watch` needs files, folders or globs']
  ]
  const conflict = conflicts.find(([applies]) => applies)
  if (conflict && !call.help) throw new UsageError(conflict[1])
  return call
}

function readTokens(
  argv: readonly string[]
): Pick<Call, 'command' | 'paths'> & {values: Map<string, string[]>} {
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, {short, value}]) => [
      name,
      {type: value ? ('string' as const) : ('boolean' as const), ...(short && {short})}
    ])
  )
  // Not `strict`, since its errors speak to the author of a command and not to its user.
  const {tokens, positionals} = parseArgs({args: [...argv], options, strict: false, tokens: true})
  const first = tokens.find(({kind}) => kind !== 'option')
  const word = first?.kind === 'positional' ? first.value : undefined
  const command = commandWords.find((name) => name === word) ?? 'convert'
  const values = new Map<string, string[]>()

  for (const token of tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, value, inlineValue} = token
    if (clientFlags.includes(name) && argv.includes('--lsp')) continue
    const flag = Object.hasOwn(flags, name) ? flags[name] : undefined
    if (!flag) throw new UsageError(`Unknown option \`${rawName}\`; \`cutdown --help\` lists them`)
    if (flag.only && flag.only !== command) {
      const owner = flag.only === 'convert' ? 'converting' : `\`cutdown ${flag.only}\``
      throw new UsageError(`\`${rawName}\` is only for ${owner}`)
    }
    if (flag.value && (!value || (!inlineValue && !flag.takesFlag && /^-./.test(value)))) {
      throw new UsageError(`\`${rawName}\` needs a value: \`${rawName} ${flag.value}\``)
    }
    if (!flag.value && value !== undefined) throw new UsageError(`\`${rawName}\` takes no value`)
    values.set(name, (values.get(name) ?? []).concat(value ?? []))
  }
  return {command, paths: positionals.slice(command === 'convert' ? 0 : 1), values}
}

/** Commas separate patterns, unless they are within braces. */
function splitPatterns(text: string): string[] {
  const patterns: string[] = []
  let depth = 0
  for (const part of text.split(',')) {
    patterns.push(depth > 0 ? `${patterns.pop()},${part}` : part.trimStart())
    depth += part.split('{').length - part.split('}').length
  }
  return patterns
}

function splitVariable(text: string): [key: string, value: string] {
  const [, key, value] = /^([\w.-]+)=(.*)$/s.exec(text) ?? []
  if (key === undefined || value === undefined) {
    throw new UsageError(
      `\`--var\` takes KEY=VALUE, with a key of A to Z, digits, \`.\`, \`_\` and \`-\`; not \`${text}\``
    )
  }
  return [key, value]
}
