import {readFileSync} from 'node:fs'

/** How the files of the common raster formats are named, and how they start. */
const formats = [
  {type: 'image/png', name: /\.png$/i, start: /^.PNG/s},
  {type: 'image/jpeg', name: /\.jpe?g$/i, start: /^\xFF\xD8\xFF/},
  {type: 'image/gif', name: /\.gif$/i, start: /^GIF8/},
  {type: 'image/webp', name: /\.webp$/i, start: /^RIFF.{4}WEBP/s}
]

/** A browser shows a JPEG that is called `a.png`, but a PDF engine stops at it. */
export function hasPromisedFormat(path: string): boolean {
  const promised = formats.find(({name}) => name.test(path))
  return !promised || promised === formatOf(readFileSync(path))
}

/** An image as a URL that names its true format. It is absent if the file holds no such image. */
export function dataUrlOf(path: string): string | undefined {
  const bytes = readFileSync(path)
  const format = formatOf(bytes)
  return format && `data:${format.type};base64,${bytes.toString('base64')}`
}

function formatOf(bytes: Buffer): (typeof formats)[number] | undefined {
  const head = bytes.toString('latin1', 0, 12)
  return formats.find(({start}) => start.test(head))
}
