import type {VFile} from 'vfile'

/** The value of a key in the file's Meta, if it is text. */
export function matterText(file: VFile, key: string): string | undefined {
  const value = file.data.matter?.[key]
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
