import {commands, window, workspace, type ExtensionContext} from 'vscode'
import type {LanguageClient} from 'vscode-languageclient/node'
import {createClient} from './client.ts'
import {Preview, type Ask} from './preview/preview.ts'

/** Resolves once the server has started, or has failed to. */
let running: Promise<LanguageClient | undefined> = Promise.resolve(undefined)

export function activate(context: ExtensionContext): void {
  let preview: Preview | undefined
  const ask: Ask = async (method, parameters) => (await running)?.sendRequest(method, parameters)

  function restart(): void {
    running = deactivate().then(async () => {
      const client = createClient(context)
      // The client itself shows why a server does not start.
      return client.start().then(
        () => client,
        () => undefined
      )
    })
    preview?.refresh()
  }

  function showPreview(): void {
    const editor = window.activeTextEditor
    if (editor?.document.languageId !== 'cutdown') return
    preview ??= new Preview(context.extensionUri, ask, editor.document, () => (preview = undefined))
    preview.reveal()
  }

  context.subscriptions.push(
    commands.registerCommand('cutdown.showPreview', showPreview),
    commands.registerCommand('cutdown.restartServer', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration('cutdown.serverPath')) restart()
    })
  )
  restart()
}

export async function deactivate(): Promise<void> {
  // A server that hangs is killed after a moment, which the client reports as a failure.
  await (await running)?.dispose().catch(() => {})
}
