import {spawn, type ChildProcess} from 'node:child_process'
import {once} from 'node:events'
import * as fs from 'node:fs'
import {createServer} from 'node:net'
import {tmpdir} from 'node:os'
import {dirname, join} from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import {build} from 'tsdown'
import {afterAll, beforeAll, expect} from 'vitest'

const home = join(import.meta.dirname, '..', '..')
const repository = join(home, '..', '..')
const packages = {astro: 'astro', eleventy: '@11ty/eleventy', vite: 'vite'}

type Generator = keyof typeof packages
type Files = Record<string, string | Uint8Array>

/** For `expect.poll`. The limit only guards against a hang. */
export const patience = {timeout: 40_000, interval: 100}

/**
 * Gives a test file sites in a temporary folder, with the real generator and a fresh build of its
 * adapter. `CUTDOWN_GENERATORS` may name a `node_modules` folder with another version to try.
 */
export function useSites(generator: Generator): (files: Files) => Site {
  const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'cutdown-sites-')))
  const modules = process.env.CUTDOWN_GENERATORS ?? join(home, 'node_modules')
  const installed = fs.realpathSync(join(modules, packages[generator]))
  const adapter = join(folder, 'node_modules', 'cutdown')
  const sites: Site[] = []

  beforeAll(async () => {
    const entry = join(repository, 'src', `${generator}.ts`)
    await build({cwd: repository, config: false, entry, outDir: adapter, dts: false, logLevel: 'error'})
    const manifest = {name: 'cutdown', exports: {[`./${generator}`]: `./${generator}.mjs`}}
    fs.writeFileSync(join(adapter, 'package.json'), JSON.stringify(manifest))
    const {dependencies} = readManifest(repository)
    for (const name of Object.keys(dependencies)) {
      link(join(repository, 'node_modules', name), join(adapter, 'node_modules', name))
    }
    link(installed, join(folder, 'node_modules', packages[generator]))
    if (generator === 'astro') link(join(installed, '..', 'sharp'), join(folder, 'node_modules', 'sharp'))
  })

  afterAll(async () => {
    await Promise.all(sites.map((site) => site.stop()))
    fs.rmSync(folder, {recursive: true, maxRetries: 5})
  })

  return (files) => {
    const command = join(installed, readManifest(installed).bin[generator])
    const site = new Site(join(folder, `site-${sites.length}`), command)
    site.write({'package.json': '{"type": "module"}', ...files})
    sites.push(site)
    return site
  }
}

function readManifest(folder: string) {
  return JSON.parse(fs.readFileSync(join(folder, 'package.json'), 'utf8'))
}

function link(target: string, path: string) {
  fs.mkdirSync(dirname(path), {recursive: true})
  fs.symlinkSync(target, path, 'junction')
}

export class Site {
  /** All that the generator's last run has printed. */
  log = ''
  origin = ''
  #child: ChildProcess | undefined

  constructor(
    readonly root: string,
    readonly command: string
  ) {}

  write(files: Files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(this.root, name)), {recursive: true})
      fs.writeFileSync(join(this.root, name), content)
    }
  }

  read(name: string) {
    return fs.readFileSync(join(this.root, name), 'utf8')
  }

  has(name: string) {
    return fs.existsSync(join(this.root, name))
  }

  remove(name: string) {
    fs.rmSync(join(this.root, name))
  }

  /** Run the generator to its end, and return its exit code. */
  async run(args: string[], env = {}): Promise<number> {
    const [code] = await once(this.#start(args, env), 'close')
    return code
  }

  async build(args: string[], env = {}) {
    expect(await this.run(args, env), this.log).toBe(0)
  }

  /** Start the development server on a free port. */
  async serve(args: string[]) {
    const probe = createServer().listen(0, '127.0.0.1')
    await once(probe, 'listening')
    const {port} = probe.address()
    await once(probe.close(), 'close')
    this.origin = `http://127.0.0.1:${port}`
    this.#start([...args, `--port=${port}`], {})
  }

  async get(path: string) {
    return (await fetch(this.origin + path)).text()
  }

  /** Wait until the server's answer has this text. */
  async shows(path: string, text: string) {
    await this.#until(() => expect.poll(() => this.get(path), patience).toContain(text))
  }

  async stopsShowing(path: string, text: string) {
    await this.#until(() => expect.poll(() => this.get(path), patience).not.toContain(text))
  }

  async logs(text: string) {
    await expect.poll(() => this.log, patience).toContain(text)
  }

  async stop() {
    const child = this.#child
    if (child?.exitCode === null && child.kill('SIGKILL')) await once(child, 'exit')
  }

  async #until(assertion: () => Promise<void>) {
    await assertion().catch((cause) => {
      throw new Error(`The server never got there. It said:\n${this.log}`, {cause})
    })
  }

  #start(args: string[], env: object) {
    // Nothing of vitest's is passed on: the generators act on `NODE_ENV`, `MODE` and the like.
    const {PATH, HOME, SystemRoot} = process.env
    const child = spawn(process.execPath, [this.command, ...args], {
      cwd: this.root,
      env: {PATH, HOME, SystemRoot, CI: '1', ASTRO_TELEMETRY_DISABLED: '1', ...env}
    })
    this.log = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.log += stripVTControlCharacters(text)))
    }
    return (this.#child = child)
  }
}
