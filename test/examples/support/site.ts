import {spawn, type ChildProcess} from 'node:child_process'
import {randomUUID} from 'node:crypto'
import {once} from 'node:events'
import * as fs from 'node:fs'
import {createServer} from 'node:net'
import {delimiter, dirname, join} from 'node:path'
import {stripVTControlCharacters} from 'node:util'
import {expect} from 'vitest'

export type Files = Record<string, string | Uint8Array>

/** For `expect.poll`. The limit only guards against a hang. */
export const patience = {timeout: 120_000, interval: 200}

/** The Node that runs npm and the generator. */
const node = process.env.CUTDOWN_NODE ?? process.execPath

/**
 * Of ours, only what npm needs: the generators act on `NODE_ENV`, `MODE` and the like, and what pnpm
 * sets for its scripts would tell npm that it is in our workspace. Nothing may call home.
 */
export const environment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) =>
      /^(home|systemroot|tmpdir|npm_config_.*|.*_proxy|node_extra_ca_certs)$/i.test(name)
    )
  ),
  PATH: dirname(node) + delimiter + process.env.PATH,
  CI: '1',
  ASTRO_DISABLE_UPDATE_CHECK: 'true',
  ASTRO_TELEMETRY_DISABLED: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false'
}

/** A site's folder, and a generator that runs in it. */
export class Site {
  /** All that the generator's last run has printed. */
  log = ''
  origin = ''
  #child: ChildProcess | undefined

  constructor(
    readonly root: string,
    readonly command: string
  ) {}

  /** Each file appears whole: a watcher that met a half-written one could miss the rest. */
  write(files: Files) {
    const draft = `${this.root}.draft`
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(join(this.root, name)), {recursive: true})
      fs.writeFileSync(draft, content)
      fs.renameSync(draft, join(this.root, name))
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
    // A server that restarts may leave a request unanswered.
    const response = await fetch(this.origin + path, {signal: AbortSignal.timeout(30_000)})
    const text = await response.text()
    expect(response.status, text).toBe(200)
    return text
  }

  /** Wait until the server's answer has this text. */
  async shows(path: string, text: string) {
    await this.#until(() => expect.poll(() => this.get(path), patience).toContain(text))
  }

  /**
   * A server answers before its watcher is ready. So save a spare file again and again, until `path`
   * has shown two different texts: the first may have been read at the start.
   */
  async watches(name: string, path: string, toSource = (text: string) => text) {
    for (const word of [randomUUID(), randomUUID()]) {
      const save = () => this.write({[name]: toSource(`Spare ${word} ${Date.now()}`)})
      const timer = setInterval(save, 5000)
      save()
      await this.shows(path, word).finally(() => clearInterval(timer))
    }
  }

  async stopsShowing(path: string, text: string) {
    await this.#until(() => expect.poll(() => this.get(path), patience).not.toContain(text))
  }

  /** Wait until the server has an error for this path, or no such page. */
  async fails(path: string) {
    const status = async () => (await fetch(this.origin + path)).status
    await this.#until(() => expect.poll(status, patience).toBeGreaterThanOrEqual(400))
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
      const log = this.log.replace(/^.*\[(200|404)\].*\n/gm, '')
      throw new Error(`The server never got there. It said:\n${log}`, {cause})
    })
  }

  #start(args: string[], env: object) {
    const child = spawn(node, [this.command, ...args], {
      cwd: this.root,
      env: {...environment, ...env}
    })
    this.log = ''
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => (this.log += stripVTControlCharacters(text)))
    }
    return (this.#child = child)
  }
}
