import type {Duplex} from 'node:stream'
import {
  DidChangeWatchedFilesNotification,
  TextDocuments,
  type Connection,
  type InitializeParams
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {URI} from 'vscode-uri'
import manifest from '../package.json' with {type: 'json'}
import {capabilities} from './capabilities.ts'
import {connect} from './connection.ts'
import {answerRequests} from './requests.ts'
import {Checker} from './workspace/checker.ts'
import {Indexer} from './workspace/indexer.ts'
import {Pages} from './workspace/pages.ts'
import {Workspace, type Trust} from './workspace/workspace.ts'

/** What a client may send as `initializationOptions`. */
interface InitializationOptions {
  /** Whether to load a project's JavaScript configuration and its plugins. Default: `true`. */
  runProjectCode?: Trust | null
  /** Whether the content of fences gets semantic tokens. Default: `true`. */
  highlightFences?: boolean | null
}

/** Serve one client. The process ends when that says so, or leaves. */
export function serve(stream: Duplex): Promise<never> {
  const connection = connect(stream)
  connection.onInitialize((parameters) => {
    start(connection, parameters)
    return {capabilities, serverInfo: {name: 'cutdown', version: manifest.version}}
  })
  connection.listen()
  return new Promise(() => {})
}

function start(connection: Connection, parameters: InitializeParams): void {
  const options = (parameters.initializationOptions ?? {}) as InitializationOptions
  const client = parameters.capabilities.workspace
  const uris = parameters.workspaceFolders?.map(({uri}) => uri) ?? [parameters.rootUri ?? '']
  const clientWatches = client?.didChangeWatchedFiles?.dynamicRegistration === true

  const workspace = new Workspace(pathsOf(uris), options.runProjectCode ?? true)
  const pages = new Pages(workspace)
  const indexer = new Indexer(workspace, pages, {
    clientWatches,
    onChange(isConfiguration) {
      if (isConfiguration) for (const path of workspace.openPaths) checker.schedule(path)
      else void checker.refreshLinks()
    }
  })
  const checker: Checker = new Checker({connection, workspace, pages, indexer})

  const documents = new TextDocuments(TextDocument)
  documents.onDidChangeContent(({document}) => {
    workspace.edit(document.uri, document.version, document.getText())
    indexer.giveWay()
    checker.schedule(workspace.pathOf(document.uri))
  })
  documents.onDidClose(({document: {uri}}) => {
    const path = workspace.pathOf(uri)
    workspace.close(path)
    checker.forget(path, uri)
    indexer.reload(path)
  })
  documents.listen(connection)

  const changed = (list: readonly string[]): void =>
    pathsOf(list).forEach((path) => indexer.changed(path))
  connection.onDidChangeWatchedFiles(({changes}) => changed(changes.map(({uri}) => uri)))
  connection.workspace.onDidRenameFiles(({files}) =>
    changed(files.flatMap(({oldUri, newUri}) => [oldUri, newUri]))
  )

  connection.onInitialized(() => {
    indexer.scanAll()
    // Any file may be the target of a link, and a folder that moves is reported as one path.
    const watchers = [{globPattern: '**/*'}]
    if (clientWatches)
      void connection.client.register(DidChangeWatchedFilesNotification.type, {watchers})
    if (!client?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
      const gone = pathsOf(removed.map(({uri}) => uri))
      const kept = workspace.folders.filter((folder) => !gone.includes(folder))
      workspace.folders = kept.concat(pathsOf(added.map(({uri}) => uri)))
      for (const path of pages.paths) if (!workspace.folderOf(path)) pages.delete(path)
      indexer.reconfigure()
    })
  })

  answerRequests(connection, {
    workspace,
    pages,
    checker,
    indexer,
    client: parameters.capabilities,
    skipsFences: options.highlightFences === false
  })
}

function pathsOf(uris: readonly string[]): string[] {
  return uris.filter((uri) => uri.startsWith('file:')).map((uri) => URI.parse(uri).fsPath)
}
