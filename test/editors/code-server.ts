import {execFileSync, spawn} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, mkdirSync, rmSync, writeFileSync} from 'node:fs'
import {delimiter, dirname, join} from 'node:path'
import {vi} from 'vitest'
import manifest from '../../editors/vscode/package.json' with {type: 'json'}
import {launch} from '../browser/support.ts'
import {emptyFolder, repository} from '../support/pack.ts'

const settings = {
  'chat.disableAIFeatures': true,
  'files.autoSave': 'off',
  // The extension's default for Cutdown must win over this.
  'files.trimTrailingWhitespace': true,
  'security.workspace.trust.startupPrompt': 'never',
  'telemetry.telemetryLevel': 'off',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.startupEditor': 'none'
}

/** Install the `.vsix` in a new code-server, and open in it an untrusted folder with these files. */
export async function startCodeServer(files: Record<string, string>) {
  const bin = process.env.PATH.split(delimiter).find((each) =>
    existsSync(join(each, 'code-server'))
  )
  if (!bin) throw new Error('Found no `code-server` on the PATH.')
  const home = emptyFolder()
  const folder = join(home, 'project')
  function write(name: string, content: string) {
    mkdirSync(dirname(join(folder, name)), {recursive: true})
    writeFileSync(join(folder, name), content)
  }
  for (const [name, content] of Object.entries(files)) write(name, content)
  write('../data/User/settings.json', JSON.stringify(settings))

  // It needs the Node that is installed beside it, which may be newer than ours.
  const env = {PATH: bin + delimiter + process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}'}
  const flags = [
    '--disable-telemetry',
    '--disable-update-check',
    `--user-data-dir=${join(home, 'data')}`,
    `--extensions-dir=${join(home, 'extensions')}`
  ]
  const vsix = join(repository, 'editors', 'vscode', `cutdown-${manifest.version}.vsix`)
  execFileSync('code-server', [...flags, '--install-extension', vsix], {env})

  // In a process group of its own, so that all which it starts can be ended with it.
  const address = ['--bind-addr=127.0.0.1:0', '--auth=none', '--disable-proxy']
  const server = spawn('code-server', [...flags, ...address], {env, detached: true})
  const ended = once(server, 'exit')
  let output = ''
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (output += text))
  let browser
  async function stop() {
    await browser?.close()
    process.kill(-server.pid, 'SIGKILL')
    await ended
    rmSync(home, {recursive: true, maxRetries: 5})
  }

  try {
    const [origin] = await vi.waitUntil(() => /http:\/\/127\.0\.0\.1:\d+/.exec(output), 60_000)
    browser = await launch()
    const page = await browser.newPage({viewport: {width: 1000, height: 560}})
    page.setDefaultTimeout(90_000)
    await page.goto(`${origin}/?folder=${folder}`)
    await page.locator('.explorer-item').first().waitFor()
    return {page, folder, write, stop}
  } catch (error) {
    await stop()
    throw error
  }
}
