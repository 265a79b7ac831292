import {posix} from 'node:path'
import {
  commands,
  Disposable,
  Range,
  TextEditorRevealType,
  Uri,
  ViewColumn,
  window,
  workspace,
  type TextDocument,
  type TextEditor,
  type WebviewPanel
} from 'vscode'
import type {Location} from 'vscode-languageclient'
import type {FromWebview, ToWebview} from './messages.ts'
import {pageFor} from './page.ts'

/** Send a request to the language server. */
export type Ask = <Result>(method: string, parameters: object) => Promise<Result | null | undefined>

/** In milliseconds: how often the page is made while someone types, and how long a scroll echoes. */
const refreshDelay = 100
const echoTime = 300

/** A panel that shows the Cutdown document which was last active, and scrolls with its editor. */
export class Preview {
  readonly #extension: Uri
  readonly #ask: Ask
  readonly #panel: WebviewPanel
  #document: TextDocument
  #timer: NodeJS.Timeout | undefined
  #isClosed = false
  /** Whether the next page starts at the editor's line, or stays where the reader has scrolled. */
  #isNew = true
  /** Until then, the editor scrolls only because the preview did. */
  #echoEnd = 0

  constructor(extension: Uri, ask: Ask, document: TextDocument, onClose: () => void) {
    this.#extension = extension
    this.#ask = ask
    this.#document = document
    const place = {viewColumn: ViewColumn.Beside, preserveFocus: true}
    this.#panel = window.createWebviewPanel('cutdown.preview', 'Preview', place, {
      enableFindWidget: true
    })
    const {webview} = this.#panel

    const listeners = Disposable.from(
      webview.onDidReceiveMessage((message: FromWebview) => this.#receive(message)),
      workspace.onDidChangeTextDocument(({document}) => {
        if (document === this.#document) this.refresh()
      }),
      window.onDidChangeActiveTextEditor((editor) => {
        if (editor?.document.languageId !== 'cutdown' || editor.document === this.#document) return
        this.#follow(editor.document)
      }),
      window.onDidChangeTextEditorVisibleRanges(({textEditor}) => {
        if (textEditor.document !== this.#document || Date.now() < this.#echoEnd) return
        this.#send({type: 'scroll', line: topLineOf(textEditor)})
      })
    )
    this.#panel.onDidDispose(() => {
      this.#isClosed = true
      clearTimeout(this.#timer)
      listeners.dispose()
      onClose()
    })
    this.#follow(document)
    webview.html = pageFor(webview, extension)
  }

  reveal(): void {
    this.#panel.reveal(undefined, true)
  }

  /** Show the document's present text, soon. */
  refresh(): void {
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined
      this.#render().catch((error: Error) =>
        window.setStatusBarMessage(`Cutdown: ${error.message}`, 5000)
      )
    }, refreshDelay)
  }

  get #editor(): TextEditor | undefined {
    return window.visibleTextEditors.find(({document}) => document === this.#document)
  }

  #follow(document: TextDocument): void {
    this.#document = document
    this.#isNew = true
    this.#panel.title = `Preview ${posix.basename(document.uri.path)}`
    const localResourceRoots = [this.#extension, foldersOf(document).root]
    this.#panel.webview.options = {enableScripts: true, enableForms: false, localResourceRoots}
    this.refresh()
  }

  async #render(): Promise<void> {
    const document = this.#document
    const uri = document.uri.toString()
    const page = await this.#ask<{html: string}>('cutdown/preview', {textDocument: {uri}})
    if (!page || this.#isClosed || document !== this.#document) return
    const {folder, root} = foldersOf(document)
    const urlOf = (each: Uri): string => `${this.#panel.webview.asWebviewUri(each).toString()}/`
    const content = {uri, html: page.html, folder: urlOf(folder), root: urlOf(root)}
    this.#send({type: 'show', content, line: this.#isNew ? topLineOf(this.#editor) : undefined})
    this.#isNew = false
  }

  #send(message: ToWebview): void {
    void this.#panel.webview.postMessage(message)
  }

  async #receive(message: FromWebview): Promise<void> {
    if (message.type === 'ready') {
      // The page is loaded anew each time that its tab comes to the front.
      this.#isNew = true
      this.refresh()
    } else if (message.type === 'scroll') {
      const line = Math.floor(message.line)
      this.#echoEnd = Date.now() + echoTime
      this.#editor?.revealRange(new Range(line, 0, line, 0), TextEditorRevealType.AtTop)
    } else {
      await this.#open(message.url)
    }
  }

  /** Open the file that a link leads to, in the column of the source. */
  async #open(url: string): Promise<void> {
    const textDocument = {uri: this.#document.uri.toString()}
    const target = await this.#ask<Location>('cutdown/resolveLink', {textDocument, url})
    if (!target) return void window.setStatusBarMessage(`Cutdown: no file at ${url}`, 5000)
    const {line, character} = target.range.start
    await commands.executeCommand('vscode.open', Uri.parse(target.uri), {
      viewColumn: this.#editor?.viewColumn ?? ViewColumn.One,
      selection: new Range(line, character, line, character)
    })
  }
}

/** A paragraph may be one long line that wraps, so the part of it that is above the view counts. */
function topLineOf(editor: TextEditor | undefined): number {
  const top = editor?.visibleRanges[0]?.start
  return top ? top.line + top.character / (editor.document.lineAt(top.line).text.length + 1) : 0
}

/** Where a document's relative URLs start, and where those with a leading slash do. */
function foldersOf({uri, isUntitled}: TextDocument): {folder: Uri; root: Uri} {
  const first = isUntitled ? workspace.workspaceFolders?.[0]?.uri : undefined
  const folder = first ?? Uri.joinPath(uri, '..')
  return {folder, root: workspace.getWorkspaceFolder(uri)?.uri ?? folder}
}
