import {resolve} from 'node:path'
import {workspace, type ExtensionContext} from 'vscode'
import {LanguageClient, TransportKind} from 'vscode-languageclient/node'

/** A client for the present settings and trust. After a change to either, make a new one. */
export function createClient(context: ExtensionContext): LanguageClient {
  const chosen = workspace.getConfiguration('cutdown').get<string>('serverPath')
  const folder = workspace.workspaceFolders?.[0]?.uri.fsPath ?? ''
  const module = chosen ? resolve(folder, chosen) : context.asAbsolutePath('server.js')
  return new LanguageClient(
    'cutdown',
    'Cutdown',
    {module, args: ['--lsp'], transport: TransportKind.stdio},
    {
      // Not the old versions in a diff, whose mistakes nobody can mend.
      documentSelector: ['file', 'untitled', 'vscode-vfs'].map((scheme) => ({
        scheme,
        language: 'cutdown'
      })),
      initializationOptions: {
        // A window without a folder counts as trusted, whichever file it shows.
        runProjectCode: workspace.isTrusted && 'workspace',
        // The grammar highlights them in their own languages.
        highlightFences: false
      }
    }
  )
}
