import {explain} from 'cutdown-project'
import {
  LSPErrorCodes,
  ResponseError,
  type ClientCapabilities,
  type Connection,
  type Position,
  type TextDocumentIdentifier
} from 'vscode-languageserver'
import type {Context} from './context.ts'
import {codeActions} from './features/code-actions.ts'
import {complete} from './features/completion.ts'
import {formatAfterEnter, formatDocument} from './features/formatting.ts'
import {hover} from './features/hover.ts'
import {moveFiles} from './features/move.ts'
import {definition, documentLinks, locate, references} from './features/navigation.ts'
import {preview} from './features/preview.ts'
import {subjectAt} from './features/rename.ts'
import {semanticTokens} from './features/semantic-tokens.ts'
import {
  documentSymbols,
  flatten,
  foldingRanges,
  selectionRange,
  workspaceSymbols
} from './features/structure.ts'
import type {Snapshot} from './snapshot.ts'
import type {Checker} from './workspace/checker.ts'
import type {Indexer} from './workspace/indexer.ts'

interface Session extends Context {
  checker: Checker
  indexer: Indexer
  client: ClientCapabilities
  skipsFences: boolean
}

interface AboutDocument {
  textDocument: TextDocumentIdentifier
  position?: Position
}

/** Hand each request to its feature. */
export function answerRequests(connection: Connection, session: Session): void {
  const {workspace, checker, indexer, client} = session
  const editSupport = client.workspace?.workspaceEdit ?? {}
  const nestsSymbols = client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport

  /** A handler that gets the document, and the offset of the request's position. */
  function withDocument<Request extends AboutDocument, Result>(
    answer: (document: Snapshot, offset: number, request: Request) => Result | Promise<Result>
  ): (request: Request) => Promise<NonNullable<Result> | null> {
    return async (request) => {
      const document = await workspace.read(workspace.pathOf(request.textDocument.uri))
      if (!document) return null
      try {
        const offset = request.position ? document.offsetAt(request.position) : 0
        return (await answer(document, offset, request)) ?? null
      } catch (error) {
        throw new ResponseError(LSPErrorCodes.RequestFailed, explain(error))
      }
    }
  }

  /** An answer about the whole workspace must not miss a document that is yet to be read. */
  async function indexed(): Promise<void> {
    await checker.idle()
    await indexer.idle()
  }

  connection.onDocumentSymbol(
    withDocument((document) => {
      const symbols = documentSymbols(document)
      return nestsSymbols ? symbols : flatten(symbols, document.uri)
    })
  )
  connection.onFoldingRanges(withDocument(foldingRanges))
  connection.onSelectionRanges(
    withDocument((document, _, {positions}) =>
      positions.map((each) => selectionRange(document, each))
    )
  )
  connection.languages.semanticTokens.on(
    withDocument((document) => semanticTokens(document, session.skipsFences))
  )
  connection.onDocumentFormatting(
    withDocument(async (document) =>
      (await workspace.isIgnored(document.path)) ? [] : formatDocument(document)
    )
  )
  connection.onDocumentOnTypeFormatting(
    withDocument((document, _, {position}) =>
      formatAfterEnter(document, position, workspace.previousTextOf(document.path))
    )
  )
  connection.onCodeAction(
    withDocument(async (document, _, request) =>
      codeActions(document, request, await checker.messagesOf(document))
    )
  )
  connection.onCompletion(
    withDocument((document, offset, {context}) => complete(session, document, offset, context))
  )
  connection.onHover(withDocument((document, offset) => hover(session, document, offset)))
  connection.onDefinition(withDocument((document, offset) => definition(session, document, offset)))
  connection.onDocumentLinks(withDocument((document) => documentLinks(session, document)))
  connection.onRequest(
    'cutdown/preview',
    withDocument((document) => ({html: preview(document)}))
  )
  connection.onRequest(
    'cutdown/resolveLink',
    withDocument((document, _, {url}: AboutDocument & {url: string}) =>
      locate(session, document, url)
    )
  )

  connection.onReferences(
    withDocument(async (document, offset, {context}) => {
      await indexed()
      return references(session, document, offset, context.includeDeclaration)
    })
  )
  connection.onPrepareRename(
    withDocument(async (document, offset) => {
      const subject = await subjectAt(session, document, offset)
      return subject && {range: document.toRange(subject.range), placeholder: subject.placeholder}
    })
  )
  connection.onRenameRequest(
    withDocument(async (document, offset, {newName}) => {
      await indexed()
      const subject = await subjectAt(session, document, offset)
      return (await subject?.rename(newName))?.toWorkspaceEdit(editSupport)
    })
  )
  connection.workspace.onWillRenameFiles(async ({files}) => {
    await indexed()
    const moves = files.map(
      ({oldUri, newUri}) => [workspace.pathOf(oldUri), workspace.pathOf(newUri)] as const
    )
    return (await moveFiles(session, moves)).toWorkspaceEdit(editSupport)
  })
  connection.onWorkspaceSymbol(async ({query}) => {
    await indexed()
    return workspaceSymbols(session, query)
  })
}
