const prefix = '#doc='

/** A short link can inflate a thousandfold, so reading stops at this many bytes. */
const maxBytes = 2 * 1024 * 1024

/** The fragment of a URL that holds a document: UTF-8, deflated, in base64url. */
export async function toFragment(source: string): Promise<string> {
  const text = new Blob([source])
  if (text.size > maxBytes) throw new Error('A link holds at most 2 MiB of text.')
  const deflated = text.stream().pipeThrough(new CompressionStream('deflate'))
  const bytes = new Uint8Array(await new Response(deflated).arrayBuffer())
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
  return prefix + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

export function holdsDocument(fragment: string): boolean {
  return fragment.startsWith(prefix)
}

/** The document in a fragment. It rejects with a sentence for the visitor. */
export async function fromFragment(fragment: string): Promise<string> {
  let size = 0
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      size += chunk.length
      if (size > maxBytes) stream.error()
      else stream.enqueue(chunk)
    }
  })

  try {
    const base64 = fragment.slice(prefix.length).replaceAll('-', '+').replaceAll('_', '/')
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
    const inflated = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'))
    return await new Response(inflated.pipeThrough(limit)).text()
  } catch (cause) {
    const fault = size > maxBytes ? 'holds more than 2 MiB of text' : 'is damaged or cut short'
    throw new Error(`The link ${fault}.`, {cause})
  }
}
