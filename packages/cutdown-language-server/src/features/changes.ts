import type {Edit} from 'cutdown-lint'
import type {
  RenameFile,
  WorkspaceEdit,
  WorkspaceEditClientCapabilities
} from 'vscode-languageserver'
import type {Snapshot} from '../snapshot.ts'

/** Edits to several documents, and files to move once they are made. */
export class Changes {
  readonly #documents = new Map<string, {document: Snapshot; edits: Edit[]}>()
  readonly #moves: RenameFile[] = []

  add(document: Snapshot, edits: readonly Edit[]): this {
    const entry = this.#documents.get(document.path) ?? {document, edits: []}
    this.#documents.set(document.path, entry)
    for (const edit of edits) entry.edits.push(edit)
    return this
  }

  move(oldUri: string, newUri: string): this {
    this.#moves.push({kind: 'rename', oldUri, newUri})
    return this
  }

  /** @throws If a file is to move and the client cannot do that, since its links would break. */
  toWorkspaceEdit(client: WorkspaceEditClientCapabilities): WorkspaceEdit {
    if (this.#moves.length > 0 && !client.resourceOperations?.includes('rename')) {
      throw new Error('This editor does not let a language server rename a file')
    }
    const changes = Array.from(this.#documents.values(), ({document, edits}) => ({
      textDocument: {uri: document.uri, version: document.version},
      edits: document.toTextEdits(edits.sort((a, b) => a.start - b.start))
    }))
    // With versions, a client refuses edits to a document that has changed meanwhile.
    if (client.documentChanges || this.#moves.length > 0)
      return {documentChanges: [...changes, ...this.#moves]}
    return {
      changes: Object.fromEntries(changes.map(({textDocument, edits}) => [textDocument.uri, edits]))
    }
  }
}
