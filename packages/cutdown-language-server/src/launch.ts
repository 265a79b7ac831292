import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {Socket} from 'node:net'
import type {Duplex} from 'node:stream'

const channelVariable = 'CUTDOWN_LSP_CHANNEL'
const channel = 3

/**
 * Run the language server on standard input and output, and return its exit code.
 *
 * The server runs a project's plugins, and whatever they or their subprocesses print would garble
 * the protocol. So the present script is started again as a child process, with `args`, and must
 * call this function there too. That process has the protocol on a file descriptor of its own.
 */
export async function runServer(args: readonly string[] = []): Promise<number> {
  if (process.env[channelVariable]) {
    delete process.env[channelVariable]
    const socket = new Socket({fd: channel})
    return (await import('./server.ts')).serve(socket)
  }

  const child = spawn(
    process.execPath,
    [...process.execArgv, ...process.argv.slice(1, 2), ...args],
    {
      env: {...process.env, [channelVariable]: '1'},
      // On Windows, a plain pipe cannot be written while it is being read.
      stdio: ['ignore', process.stderr, process.stderr, 'overlapped']
    }
  )
  const socket = child.stdio[channel] as Duplex
  // A broken pipe means that one side has gone, which ends the child.
  for (const stream of [socket, process.stdout]) stream.on('error', () => socket.destroy())
  process.stdin.pipe(socket).pipe(process.stdout, {end: false})
  const [code] = (await once(child, 'close')) as [number | null]
  process.stdin.destroy()
  return code ?? 1
}
