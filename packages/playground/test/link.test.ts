import {deflateSync} from 'node:zlib'
import {expect, test} from 'vitest'
import {fromFragment, toFragment} from '../src/link.ts'

test.each(['', '= 東京 ☀️ \n100% & more', 'tide '.repeat(200_000)])(
  'a link holds document %#',
  async (source) => {
    const fragment = await toFragment(source)
    expect(fragment).toMatch(/^#doc=[\w-]+$/)
    expect(await fromFragment(fragment)).toBe(source)
  }
)

test('a damaged link is refused, never read in part', async () => {
  const fragment = await toFragment('The ferry leaves at noon.')
  for (const damaged of [fragment.slice(0, -4), `${fragment}%20`, '#doc=']) {
    await expect(fromFragment(damaged)).rejects.toThrow('damaged or cut short')
  }
})

test('a link past the limit is neither made nor read', async () => {
  const source = 'a'.repeat(2 * 1024 * 1024 + 1)
  await expect(toFragment(source)).rejects.toThrow('2 MiB')
  const fragment = `#doc=${deflateSync(source).toString('base64url')}`
  await expect(fromFragment(fragment)).rejects.toThrow('2 MiB')
})
