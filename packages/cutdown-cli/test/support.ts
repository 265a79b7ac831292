import {spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import {tmpdir} from 'node:os'
import {delimiter, dirname, join} from 'node:path'
import {build} from 'tsdown'
import configurations from '../../../tsdown.config.js'

export const repository = join(import.meta.dirname, '..', '..', '..')
let home: string

/** Build the command as a release does, outside the checkout. Its packages are behind links. */
export async function buildCommand() {
  home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'cutdown-')))
  fs.writeFileSync(join(home, 'package.json'), '{"type": "module"}')
  fs.symlinkSync(join(repository, 'node_modules'), join(home, 'node_modules'))
  await build({
    ...configurations.find(({entry}) => entry.cli),
    config: false,
    cwd: repository,
    outDir: join(home, 'dist'),
    logLevel: 'error'
  })
  fs.symlinkSync('cli.cjs', join(home, 'dist', 'cutdown'))
}

export function removeCommand() {
  fs.rmSync(home, {recursive: true})
}

export function commandFolder() {
  return join(home, 'dist')
}

export function hasProgram(name: string) {
  return process.env.PATH!.split(delimiter).some((folder) => fs.existsSync(join(folder, name)))
}

/** A new folder with these files, in which to run the command. */
export function project(files: Record<string, string | Buffer> = {}) {
  const cwd = fs.mkdtempSync(join(home, 'project-'))
  const path = (name: string) => join(cwd, name)

  function write(name: string, content: string | Buffer) {
    fs.mkdirSync(dirname(path(name)), {recursive: true})
    fs.writeFileSync(path(name), content)
  }

  /** Start a shell command, with `cutdown` on its path. */
  function start(command: string) {
    const PATH = [join(home, 'dist'), dirname(process.execPath), process.env.PATH].join(delimiter)
    const child = spawn('sh', ['-c', command], {cwd, env: {PATH}})
    const output = {stdout: '', stderr: ''}
    child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text))
    child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text))
    child.stdin.end()
    const ended = once(child, 'close').then(([status]) => ({status, ...output}))
    return {child, output, ended}
  }

  for (const [name, content] of Object.entries(files)) write(name, content)
  return {
    path,
    write,
    start,
    run: (command: string) => start(command).ended,
    read: (name: string) => fs.readFileSync(path(name), 'utf8'),
    bytes: (name: string) => fs.readFileSync(path(name)),
    list: (name = '.') =>
      fs
        .readdirSync(path(name), {recursive: true, encoding: 'utf8'})
        .filter((entry) => !fs.statSync(join(path(name), entry)).isDirectory())
        .sort()
  }
}

/** The entries of `--report json`, each as its file, line and code. */
export function codesIn(report: string) {
  return JSON.parse(report).map(({path, line, ruleId}) =>
    [path, line, ruleId].filter(Boolean).join(' ')
  )
}
