import {explain} from 'cutdown-project'
import type {Duplex} from 'node:stream'
import {format} from 'node:util'
import {
  createConnection,
  MessageType,
  ShowMessageNotification,
  type Connection
} from 'vscode-languageserver'
import {createProtocolConnection} from 'vscode-languageserver/node'

/** A connection that a project's plugins cannot end. When the client leaves, so does the process. */
export function connect(stream: Duplex): Connection {
  const exit = process.exit.bind(process)
  const watchDog = {shutdownReceived: false, initialize() {}, exit}
  const connection = createConnection(
    (logger) => createProtocolConnection(stream, stream, logger),
    watchDog
  )
  for (const event of ['end', 'error']) {
    stream.on(event, () => exit(watchDog.shutdownReceived ? 0 : 1))
  }

  process.exit = () => {
    throw new Error('A plugin called `process.exit`')
  }
  // A plugin may throw from a timer, where no `catch` of ours can see it.
  process.on('uncaughtException', (error) => tell(connection, MessageType.Error, explain(error)))
  for (const method of ['debug', 'info', 'log'] as const) {
    console[method] = (...values: unknown[]) => connection.console.log(format(...values))
  }
  return connection
}

const told = new Set<string>()

/** Show a message, but not the same one at every keystroke. */
export function tell(connection: Connection, type: MessageType, text: string): void {
  if (told.has(text)) return
  told.add(text)
  void connection.sendNotification(ShowMessageNotification.type, {
    type,
    message: `Cutdown: ${text}`
  })
}
