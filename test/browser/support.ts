import {once} from 'node:events'
import {existsSync} from 'node:fs'
import {createServer} from 'node:http'
import type {AddressInfo} from 'node:net'
import {delimiter, join} from 'node:path'
import {chromium} from 'playwright-core'
import sirv from 'sirv'
import {repository} from '../support/pack.ts'

export const site = join(repository, 'packages', 'manual', 'dist')

/** How long any one step may take. It is only a guard against hangs, even on a busy machine. */
export const patience = 120_000

function findChromium() {
  const names = ['chromium', 'chromium-browser', 'google-chrome']
  const folders = process.env.PATH!.split(delimiter)
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.CHROMIUM ?? onPath.find((each) => existsSync(each))
  if (!path) throw new Error('Found no Chromium on PATH. Install it, or set CHROMIUM to its path.')
  return path
}

export function launch() {
  return chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic']
  })
}

/** Serve a folder as any static host would, on the loopback address, and note what is asked for. */
export async function serve(folder: string) {
  const requests: string[] = []
  const send = sirv(folder, {dev: true})
  const server = createServer((request, response) => {
    requests.push(request.url!)
    send(request, response)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    close() {
      server.closeAllConnections()
      server.close()
    }
  }
}
