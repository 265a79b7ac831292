import {spawnSync} from 'node:child_process'
import {copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync} from 'node:fs'
import {rmSync, writeFileSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {emptyFolder, packTarball, repository} from '../support/pack.ts'

const readme = readFileSync(join(repository, 'README.md'), 'utf8')
const folders = []
afterAll(() => folders.forEach((folder) => rmSync(folder, {recursive: true})))

function scratch() {
  folders.push(emptyFolder())
  return folders.at(-1)
}

/** Run a command that must succeed. Programs are looked for in `folders` first. */
function spawn(cwd, command, args, {input, folders = []} = {}) {
  // What pnpm sets for its scripts would tell npm that it is in our workspace.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_)|NODE_PATH$)/i.test(name))
  )
  env.PATH = [...folders, env.PATH].join(delimiter)
  const result = spawnSync(command, args, {cwd, env, input, encoding: 'utf8', maxBuffer: 2 ** 26})
  if (result.status === 0) return result
  const reason = `${command} ${args.join(' ')}\n${result.stdout}${result.stderr}`
  throw new Error(reason, {cause: result.error})
}

const run = (cwd, command, args, input?) => spawn(cwd, command, args, {input}).stdout
const installFlags = ['--no-audit', '--no-fund', '--prefer-offline']
const gitUrl = `git+${pathToFileURL(repository)}`

function emptyProject() {
  const folder = scratch()
  writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}')
  return folder
}

/** A new project with these packages. */
function projectWith(...packages) {
  const folder = emptyProject()
  run(folder, 'npm', ['install', ...installFlags, ...packages])
  return folder
}

const tool = (name) => join(repository, 'test', 'node_modules', '.bin', name)
const node = (cwd, type, code) => run(cwd, 'node', [`--input-type=${type}`, '--eval', code])

function lintTarball(tarball) {
  expect(run(repository, tool('publint'), ['run', tarball, '--strict'])).toContain('All good')
  // `require` works because Node loads ES modules with it; there is no second, CommonJS build.
  const flags = ['--profile', 'esm-only', '--exclude-entrypoints', 'callouts.css']
  run(repository, tool('attw'), [tarball, ...flags])
}

let tarball
beforeAll(() => void (tarball = packTarball(scratch())))

test('publint and attw pass the tarball', () => lintTarball(tarball))

describe.for([
  {npm: 10, node: 'this Node', nodeFolders: []},
  {npm: 11, node: 'this Node', nodeFolders: []},
  {npm: 12, node: 'Node 24', nodeFolders: [process.env.CUTDOWN_NODE_24]}
])('with npm $npm on $node', ({npm, nodeFolders}) => {
  describe.skipIf(nodeFolders.includes(undefined))('a new project', () => {
    let folders
    beforeAll(() => {
      folders = [join(projectWith(`npm@${npm}`), 'node_modules', '.bin'), ...nodeFolders]
      expect(spawn(scratch(), 'npm', ['--version'], {folders}).stdout).toMatch(`${npm}.`)
    })

    test('gets running as the README says, from the git URL', () => {
      const project = emptyProject()
      const args = /^npm (install .*)/m.exec(readme)[1].replace('GIT_URL', gitUrl).split(' ')
      spawn(project, 'npm', [...args, ...installFlags], {folders})
      const [, code, output] = /^```js\n(.*?)^```\n\n```text\n(.*?)^```$/ms.exec(readme)
      writeFileSync(join(project, 'readme.js'), code)
      expect(spawn(project, 'node', ['readme.js'], {folders}).stdout).toBe(output)
    })

    test('installs the tarball with no warning', () => {
      const project = emptyProject()
      const {stderr} = spawn(project, 'npm', ['install', ...installFlags, tarball], {folders})
      // What npm thinks of the machine's own configuration is not about the package.
      expect(stderr.replace(/^npm warn Unknown \w+ config .*\n/gm, '')).toBe('')
      const args = ['--no', '--', 'cutdown']
      expect(spawn(project, 'npx', args, {folders, input: '= Hi'}).stdout).toBe('<h1>Hi</h1>\n')
    })
  })
})

describe('installed from the tarball', () => {
  const companions = ['unified', 'unist-util-visit', 'micromark', 'vfile-reporter', 'typescript@6']
  const plugins = ['rehype-sanitize', 'rehype-stringify', 'remark-parse', 'remark-stringify']
  let project
  beforeAll(() => void (project = projectWith(tarball, ...companions, ...plugins)))
  const cutdown = (args, input?) => run(project, 'npx', ['--no', '--', 'cutdown', ...args], input)

  test('the command works', () => {
    expect(cutdown([], '= Hi **you**')).toBe('<h1>Hi <em>you</em></h1>\n')
  })

  test('so do the README’s calls of it', () => {
    copyFileSync(join(repository, 'examples', 'hello.cutdown'), join(project, 'post.cutdown'))
    mkdirSync(join(project, 'docs'))
    writeFileSync(join(project, 'docs', 'a.md'), '# A\n\n**b**\n')
    for (const [, args] of readme.matchAll(/^npx cutdown (.*?) +#/gm)) cutdown(args.split(' '))

    const read = (path) => readFileSync(join(project, path), 'utf8')
    expect(read('post.html')).toContain('<title>The night ferry</title>')
    expect(read('out/a.cutdown')).toBe('= A\n\n__b__\n')
  })

  test('the README’s table is true', () => {
    const rows = [...readme.matchAll(/^\| `(.+?)` \| (?:`(.+)`|nothing) \|$/gm)]
    expect(rows).toHaveLength(3)
    for (const [, source, html = ''] of rows) expect(cutdown(['-q'], source).trim()).toBe(html)
  })

  test('`import` and `require` work', () => {
    const use = 'console.log(fromCutdown("").type, typeof cutdownSyntax)'
    const imports =
      'import {fromCutdown} from "cutdown"; import {cutdownSyntax} from "cutdown/micromark"'
    const requires =
      'const {fromCutdown} = require("cutdown"), {cutdownSyntax} = require("cutdown/micromark")'
    expect(node(project, 'module', `${imports}; ${use}`)).toBe('Document function\n')
    expect(node(project, 'commonjs', `${requires}; ${use}`)).toBe('Document function\n')
  })

  test('the types compile under `strict`, the README’s chain among them', () => {
    writeFileSync(join(project, 'readme.ts'), /^```js\n(.*?)^```$/ms.exec(readme)[1])
    copyFileSync(join(import.meta.dirname, 'consumer.ts'), join(project, 'consumer.ts'))
    const flags = ['--strict', '--noEmit', '--module', 'nodenext', '--target', 'es2023']
    expect(run(project, 'npx', ['tsc', ...flags, 'readme.ts', 'consumer.ts'])).toBe('')
  })

  test('no site generator comes along, nor React', () => {
    const installed = (name) => existsSync(join(project, 'node_modules', name))
    expect(['astro', 'vite', '@11ty/eleventy', 'react'].filter(installed)).toEqual([])
  })

  test.skipIf(!process.env.CUTDOWN_TEXTS)('the command renders Pro Git', () => {
    const html = cutdown(['--quiet', join(process.env.CUTDOWN_TEXTS, 'progit-en.cutdown')])
    expect([html.match(/<h[1-6]\b/g).length, html.match(/<pre>/g).length]).toEqual([291, 636])
  })
})

describe('packed on their own', () => {
  const names = readdirSync(join(repository, 'packages')).filter((name) => name.includes('cutdown'))
  const tarballs = {}
  beforeAll(() => {
    for (const name of names) {
      tarballs[name] = join(scratch(), `${name}.tgz`)
      run(join(repository, 'packages', name), 'pnpm', ['pack', '--out', tarballs[name]])
    }
  })

  test.each(names)('publint and attw pass %s', (name) => lintTarball(tarballs[name]))

  test('the parser needs only the tokenizer and the types', () => {
    const project = projectWith(
      ...['parse', 'tokenizer', 'ast'].map((name) => tarballs[`cutdown-${name}`])
    )
    const code = 'import {fromCutdown} from "cutdown-parse"; console.log(fromCutdown("").type)'
    expect(node(project, 'module', code)).toBe('Document\n')
  })

  test('the packages work together', () => {
    const project = projectWith(...Object.values(tarballs))
    const args = ['--no', '--', 'cutdown', '--to', 'markdown']
    expect(run(project, 'npx', args, '= Hi __you__')).toBe('# Hi **you**\n')
  })
})
