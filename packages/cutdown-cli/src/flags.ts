/** The commands that are typed. A call with none of them converts. */
export const commandWords = ['check', 'format'] as const
export type CommandName = 'convert' | (typeof commandWords)[number]
const commandNames: readonly CommandName[] = ['convert', ...commandWords]

export interface Flag {
  about: string
  short?: string
  /** What the help calls its value. A flag with none is a switch. */
  value?: string
  /** Whether the value may start with a dash, as the flag of another program does. */
  takesFlag?: boolean
  /** The one command that takes it. */
  only?: CommandName
}

// prettier-ignore
export const flags: Readonly<Record<string, Flag>> = {
  to: {short: 't', value: 'FORMAT', only: 'convert', about: 'html (default), json, tree, xml, markdown, man, cutdown,\npandoc, latex, typst, rst, docx, epub, pdf'},
  from: {short: 'f', value: 'FORMAT', only: 'convert', about: 'cutdown, or markdown (the default for .md)'},
  ast: {only: 'convert', about: 'the canonical result; the same as --to json'},
  output: {short: 'o', value: 'PATH', only: 'convert', about: 'write to a file, or to a folder that keeps the tree'},
  standalone: {short: 's', only: 'convert', about: 'a complete page or document, and not a fragment'},
  toc: {only: 'convert', about: 'add a table of contents'},
  alerts: {only: 'convert', about: 'in Markdown, write :::note and its kin as GitHub alerts'},
  var: {value: 'KEY=VALUE', only: 'convert', about: 'give {{KEY}} a value'},
  rehype: {value: 'PLUGIN', only: 'convert', about: 'run a plugin on the HTML tree'},
  remark: {value: 'PLUGIN', only: 'convert', about: 'run a remark plugin, and keep its changes'},
  'pandoc-arg': {value: 'ARG', takesFlag: true, only: 'convert', about: 'pass this argument on to Pandoc'},
  'no-copy': {only: 'convert', about: 'copy no linked file to the output folder'},
  force: {only: 'convert', about: 'overwrite a .cutdown file that is newer than its Markdown'},
  fix: {only: 'check', about: 'apply the safe fixes to the files'},
  unsafe: {only: 'check', about: 'with --fix, apply the suggestions too'},
  write: {only: 'format', about: 'rewrite the files'},
  check: {only: 'format', about: 'report the files that are not formatted'},
  width: {value: 'COLUMNS', only: 'format', about: 'fill running text to this width'},
  strict: {about: 'make warnings errors, and exit with 1 on any'},
  quiet: {short: 'q', about: 'report only what makes the command fail'},
  report: {value: 'FORM', about: 'text (default), json, github'},
  watch: {short: 'w', about: 'run again when a file changes'},
  encoding: {value: 'NAME', about: 'read a legacy code page, such as windows-1252'},
  'max-depth': {value: 'N', about: 'allow deeper nesting than 256'},
  'max-length': {value: 'N', about: 'allow more than 16777216 UTF-16 units in a file'},
  'max-nodes': {value: 'N', about: 'allow more than 2000000 nodes in a file'},
  use: {short: 'u', value: 'PLUGIN', about: 'run a plugin: NAME, or NAME=key:value,…'},
  setting: {value: 'KEY:VALUE', about: 'set an option of the parser, bridge or writer'},
  'rc-path': {value: 'FILE', about: 'use this configuration file'},
  'no-config': {about: 'look for no .cutdownrc'},
  'ignore-path': {value: 'FILE', about: 'use this ignore file'},
  'ignore-pattern': {value: 'GLOB', about: 'ignore these files as well'},
  'no-ignore': {about: 'look for no .cutdownignore'},
  'silently-ignore': {about: 'skip an ignored file even when it is named'},
  lsp: {about: 'run the language server, on standard input and output'},
  help: {short: 'h', about: 'show this help'},
  version: {short: 'v', about: 'show the version'}
}

const usages: Record<CommandName, [usage: string, about: string]> = {
  convert: ['cutdown [FILE...]', 'convert Cutdown or Markdown'],
  check: ['cutdown check [FILE...]', 'find mistakes, and fix them'],
  format: ['cutdown format [FILE...]', 'give files one layout']
}

/** The help of one command. That of the plain command covers the others too. */
export function help(command: CommandName): string {
  const row = (left: string, right: string): string =>
    `  ${left.padEnd(26)}${right.replaceAll('\n', '\n'.padEnd(29))}\n`
  const section = (title: string, owner?: CommandName): string =>
    Object.entries(flags)
      .filter(([, {only}]) => only === owner)
      .map(([name, {short, value = '', about}]) =>
        row(`${short ? `-${short},` : '   '} --${name} ${value}`, about)
      )
      .reduce((text, line) => text + line, `${title}:\n`)

  const shown = command === 'convert' ? commandNames : [command]
  return [
    `Usage:\n${shown.map((name) => row(...usages[name])).join('')}`,
    'A FILE is a file, a folder or a glob. With none, or -, standard input is read.\n',
    ...shown.map((name) => section(`To ${name}`, name)),
    section('Always'),
    'Exit codes: 0 fine, 1 findings, 2 wrong usage or a file that failed.\n'
  ].join('\n')
}
