import {readFile} from 'node:fs/promises'
import {setTimeout} from 'node:timers/promises'

const chunkSize = 4

/** Stands in for a language model: it sends a sample text a few bytes at a time. */
export async function GET() {
  const bytes = await readFile('content/answer.cutdown')
  let offset = 0
  const body = new ReadableStream({
    async pull(controller) {
      await setTimeout(20)
      controller.enqueue(Uint8Array.from(bytes.subarray(offset, (offset += chunkSize))))
      if (offset >= bytes.length) controller.close()
    }
  })
  // `no-transform` keeps compression from holding chunks back.
  const headers = {'cache-control': 'no-store, no-transform', 'content-type': 'text/plain'}
  return new Response(body, {headers})
}
