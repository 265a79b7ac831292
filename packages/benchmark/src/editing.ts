import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {mkdtempSync, readFileSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {pathToFileURL} from 'node:url'
import {createMessageConnection} from 'vscode-languageserver/node'
import type {Sample} from './documents.ts'
import {writeSite} from './many-files.ts'
import {binaryOf} from './run.ts'
import {print, printRow, round} from './table.ts'
import type {Target} from './targets.ts'

const pageCount = 5000
const keystrokes = 50
/** In milliseconds: the pause between two keystrokes of a fast typist. */
const pause = 100

/** A language server with one document open. */
interface Session {
  /** Type a letter, and return the milliseconds until its diagnostics came. */
  type(): Promise<number>
  /** Resolves when the server has read the whole folder. */
  indexed(): Promise<unknown>
}

/** Time `cutdown --lsp` from an edit to its diagnostics: in each long text, and in a large project. */
export async function timeEditing(samples: readonly Sample[]): Promise<Target[]> {
  print('From an edit to its diagnostics, in ms:\n')
  printRow(['', 'edits', 'median', '95th percentile'], true)
  const targets: Target[] = []
  function report(name: string, times: number[], limit: number): void {
    times.sort((a, b) => a - b)
    const [median = NaN, slow = NaN] = [0.5, 0.95].map(
      (share) => times[Math.floor(times.length * share)]
    )
    printRow([name, String(times.length), round(median), round(slow)])
    targets.push({name: `edit, ${name} / ${limit} ms`, ours: median, theirs: limit})
  }

  for (const {name, cutdown} of samples) {
    const write = (folder: string): void => writeFileSync(join(folder, 'book.cutdown'), cutdown)
    await inSession(write, 'book.cutdown', async (session) => {
      report(name, await typeWhile(session, (count) => count < keystrokes), 50)
    })
  }

  const write = (folder: string): void => writeSite(folder, pageCount)
  await inSession(write, 'part-25/2500.cutdown', async (session) => {
    const start = performance.now()
    let indexTime = 0
    void session.indexed().then(() => (indexTime = performance.now() - start))
    report('page, while indexing', await typeWhile(session, () => indexTime === 0), 20)
    report('page, once indexed', await typeWhile(session, (count) => count < keystrokes), 20)
    print(`\nIndexing ${pageCount} pages between the edits took ${round(indexTime / 1000)} s`)
  })
  return targets
}

async function typeWhile(session: Session, goesOn: (count: number) => boolean): Promise<number[]> {
  const times: number[] = []
  while (goesOn(times.length)) {
    times.push(await session.type())
    await setTimeout(pause)
  }
  return times
}

/** Fill a new folder, start a server on it, and open the file with this name. */
async function inSession(
  write: (folder: string) => void,
  name: string,
  work: (session: Session) => Promise<void>
): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'cutdown-bench-'))
  write(folder)
  const server = spawn(process.execPath, [binaryOf('cutdown', 'cutdown'), '--lsp'])
  const connection = createMessageConnection(server.stdout, server.stdin)
  connection.listen()

  const uri = pathToFileURL(join(folder, name)).href
  const text = readFileSync(join(folder, name), 'utf8')
  let version = 0

  /** Send the document's next version, and wait for the diagnostics of that one. */
  async function change(
    method: string,
    textDocument: object,
    contentChanges?: object[]
  ): Promise<number> {
    const start = performance.now()
    await new Promise<void>((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', (result: {version: number}) => {
        if (result.version === version) resolve()
      })
      void connection.sendNotification(`textDocument/${method}`, {
        textDocument: {...textDocument, uri, version: ++version},
        contentChanges
      })
    })
    return performance.now() - start
  }

  // At the start of the first paragraph past the middle.
  const line = text.slice(0, text.indexOf('\n\nThe ', text.length / 2) + 2).split('\n').length - 1
  const cursor = {line, character: 0}
  try {
    await connection.sendRequest('initialize', {
      rootUri: pathToFileURL(folder).href,
      capabilities: {}
    })
    await connection.sendNotification('initialized', {})
    await change('didOpen', {languageId: 'cutdown', text})
    await work({
      type: () => change('didChange', {}, [{range: {start: cursor, end: cursor}, text: 'a'}]),
      indexed: () => connection.sendRequest('workspace/symbol', {query: 'no such heading'})
    })
  } finally {
    server.stdin.end()
    await once(server, 'close')
    rmSync(folder, {recursive: true})
  }
}
