import type {EditorView} from '@codemirror/view'
import {byId} from './dom.ts'
import {addressOf, load, own, save, tourAddress} from './drafts.ts'
import {replaceText} from './replace-text.ts'
import {tell, warn, warnOfError} from './notice.ts'
import tour from './tour.cutdown?raw'

/** Storing a book takes longer than a frame, so it waits for a pause, or for the page to go. */
const saveDelay = 1000

/** Keeps the editor's document in step with the page's URL and the browser's storage. */
export class Session {
  readonly #editor: EditorView
  readonly #open: (source: string) => void
  #address = own
  #pendingSave: number | undefined
  #wasSaved = true

  /** `open` starts the editor afresh, so that undo cannot carry one document into another. */
  constructor(editor: EditorView, open: (source: string) => void) {
    this.#editor = editor
    this.#open = open
    addEventListener('hashchange', () => void this.follow())
    document.addEventListener('visibilitychange', () => this.#flush())
    addEventListener('beforeunload', (event) => {
      this.#flush()
      if (!this.#wasSaved) event.preventDefault()
    })
    byId('tour').onclick = () => this.#showTour()
    byId('leave').onclick = () => this.#leave()
    byId('adopt').onclick = () => this.#adopt()
  }

  /** Open the document that the URL names. */
  async follow(): Promise<void> {
    // It may be the document that is open, whose last edits `load` must see.
    this.#flush()
    const address = addressOf(location.hash)
    const source = await load(address).catch(warnOfError)
    if (address !== addressOf(location.hash)) return
    if (source === undefined) {
      history.replaceState(null, '', location.pathname)
      return this.follow()
    }
    this.#flush()
    this.#moveTo(address)
    this.#open(source)
  }

  /** Call it on each edit. */
  saveSoon(): void {
    clearTimeout(this.#pendingSave)
    this.#pendingSave = window.setTimeout(() => this.#flush(), saveDelay)
  }

  #flush(): void {
    if (this.#pendingSave === undefined) return
    clearTimeout(this.#pendingSave)
    this.#pendingSave = undefined
    const isSaved = save(this.#address, this.#editor.state.doc.toString())
    if (this.#wasSaved && !isSaved) warn('The browser will not store this text. Keep a copy of it.')
    this.#wasSaved = isSaved
  }

  #moveTo(address: string): void {
    this.#address = address
    byId('visiting').hidden = address === own
    byId('visiting-what').textContent =
      address === tourAddress ? 'This is the tour.' : 'This text came in a link.'
  }

  #showTour(): void {
    if (this.#editor.state.doc.toString() === tour) tell('This is the tour.')
    else if (this.#address === tourAddress) replaceText(this.#editor, tour)
    else location.hash = tourAddress
  }

  async #leave(): Promise<void> {
    history.pushState(null, '', location.pathname)
    await this.follow()
    this.#editor.focus()
  }

  /** An edit of the visitor's own document, so that it can be undone. */
  async #adopt(): Promise<void> {
    const source = this.#editor.state.doc.toString()
    await this.#leave()
    replaceText(this.#editor, source)
    tell('This is your document now. Undo brings back the old one.')
  }
}
