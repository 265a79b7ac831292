import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {pathToFileURL} from 'node:url'
import {expect, onTestFinished} from 'vitest'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {createMessageConnection} from 'vscode-languageserver/node'
import {project} from '../../cutdown-cli/test/support.ts'

/** Only a guard against hangs. */
const patience = {timeout: 30_000, interval: 5}

/** Start the built command, and initialize it. */
export async function startServer(parameters = {}) {
  const command = project().path('../dist/cli.js')
  const child = spawn(process.execPath, [
    command,
    '--lsp',
    '--stdio',
    `--clientProcessId=${process.pid}`
  ])
  const connection = createMessageConnection(child.stdout, child.stdin)
  const diagnostics = new Map()
  const heard = {shown: [], logged: [], faults: [], registered: [], stderr: ''}
  child.stderr.setEncoding('utf8').on('data', (text) => (heard.stderr += text))
  connection.onError(([error]) => heard.faults.push(error))
  connection.onNotification(
    'textDocument/publishDiagnostics',
    (each) => void diagnostics.set(each.uri, each)
  )
  connection.onNotification('window/showMessage', ({message}) => void heard.shown.push(message))
  connection.onNotification('window/logMessage', ({message}) => void heard.logged.push(message))
  connection.onRequest('client/registerCapability', ({registrations}) => {
    heard.registered.push(...registrations.map(({method}) => method))
  })
  connection.listen()

  const {capabilities} = await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    capabilities: {
      textDocument: {documentSymbol: {hierarchicalDocumentSymbolSupport: true}},
      workspace: {
        workspaceFolders: true,
        workspaceEdit: {documentChanges: true, resourceOperations: ['rename']}
      }
    },
    ...parameters
  })
  await connection.sendNotification('initialized', {})
  const ended = once(child, 'close').then(([code]) => code)
  async function stop() {
    await connection.sendRequest('shutdown')
    await connection.sendNotification('exit')
    return ended
  }
  return {child, connection, capabilities, diagnostics, heard, ended, stop}
}

let shared
export const sharedServer = () => (shared ??= startServer())

/** A new folder with these files, which a server has as a workspace folder until the test ends. */
export async function workspace(files = {}, server = undefined, isFolder = true) {
  server ??= await sharedServer()
  const {connection} = server
  const folder = project(files)
  const uriOf = (name) =>
    name.startsWith('untitled:') ? name : pathToFileURL(folder.path(name)).href
  const nameOf = (uri) => decodeURIComponent(uri).replace(`${decodeURIComponent(uriOf('.'))}/`, '')
  const documents = new Map()
  const textOf = (name) =>
    documents.get(name)?.getText() ?? folder.read(name).replace(/^\uFEFF/, '')
  const documentOf = (name) => TextDocument.create(uriOf(name), 'cutdown', 0, textOf(name))
  const changeFolders = (event) =>
    connection.sendNotification('workspace/didChangeWorkspaceFolders', {event})
  const folders = isFolder ? [{uri: uriOf('.'), name: 'test'}] : []

  await changeFolders({added: folders, removed: []})
  onTestFinished(async () => {
    if (server.child.exitCode !== null) return
    for (const name of [...documents.keys()]) await close(name)
    await changeFolders({added: [], removed: folders})
  })

  async function close(name) {
    documents.delete(name)
    await connection.sendNotification('textDocument/didClose', {textDocument: {uri: uriOf(name)}})
  }

  /** Open a document, or change it. A caret in the text is the cursor. */
  function open(name, marked = textOf(name)) {
    const uri = uriOf(name)
    const text = marked.replace('‸', '')
    const version = (documents.get(name)?.version ?? 0) + 1
    const document = TextDocument.create(uri, 'cutdown', version, text)
    const textDocument = {uri, version, languageId: 'cutdown', text}
    if (version === 1) void connection.sendNotification('textDocument/didOpen', {textDocument})
    else
      void connection.sendNotification('textDocument/didChange', {
        textDocument,
        contentChanges: [{text}]
      })
    documents.set(name, document)
    const position = document.positionAt(Math.max(marked.indexOf('‸'), 0))

    const published = () => {
      const latest = server.diagnostics.get(uri)
      return latest?.version === documents.get(name).version ? latest.diagnostics : undefined
    }
    return {
      position,
      ask: (method, more = {}) =>
        connection.sendRequest(`textDocument/${method}`, {textDocument: {uri}, position, ...more}),
      preview: async () =>
        (await connection.sendRequest('cutdown/preview', {textDocument: {uri}})).html,
      apply: (edits) => TextDocument.applyEdits(document, edits),
      slice: (range) => document.getText(range),
      async diagnostics() {
        await expect.poll(published, patience).toBeDefined()
        return published()
      },
      expectCodes: (...codes) =>
        expect.poll(() => published()?.map(({code}) => code), patience).toEqual(codes)
    }
  }

  return {
    ...folder,
    server,
    open,
    close,
    uriOf,
    /** A location as its file, its line and its text. */
    show: ({uri, range}) =>
      `${nameOf(uri)}:${range.start.line + 1} ${documentOf(nameOf(uri)).getText(range)}`.trim(),
    /** The new text of each file that a workspace edit changes, and the new name of one that it moves. */
    outcome: ({documentChanges}) =>
      Object.fromEntries(
        documentChanges.map(({textDocument, edits, oldUri, newUri}) => {
          if (oldUri) return [`move ${nameOf(oldUri)}`, nameOf(newUri)]
          const name = nameOf(textDocument.uri)
          return [name, TextDocument.applyEdits(documentOf(name), edits)]
        })
      )
  }
}

export const eventually = (read) => expect.poll(read, patience)
