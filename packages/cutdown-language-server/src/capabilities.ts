import {CodeActionKind, TextDocumentSyncKind, type ServerCapabilities} from 'vscode-languageserver'
import {fixAllKind} from './features/code-actions.ts'
import {triggerCharacters} from './features/completion.ts'
import {legend} from './features/semantic-tokens.ts'

// An image or a folder that moves breaks links too.
const anyFile = {filters: [{scheme: 'file', pattern: {glob: '**/*'}}]}

export const capabilities: ServerCapabilities = {
  textDocumentSync: {openClose: true, change: TextDocumentSyncKind.Incremental},
  codeActionProvider: {codeActionKinds: [CodeActionKind.QuickFix, fixAllKind]},
  completionProvider: {triggerCharacters},
  definitionProvider: true,
  documentFormattingProvider: true,
  documentLinkProvider: {},
  documentOnTypeFormattingProvider: {firstTriggerCharacter: '\n'},
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  hoverProvider: true,
  referencesProvider: true,
  renameProvider: {prepareProvider: true},
  selectionRangeProvider: true,
  semanticTokensProvider: {legend, full: true},
  workspaceSymbolProvider: true,
  workspace: {
    workspaceFolders: {supported: true, changeNotifications: true},
    fileOperations: {willRename: anyFile, didRename: anyFile}
  }
}
