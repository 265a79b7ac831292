import type {ToHtmlOptions} from 'cutdown'
import {toHtml as convert} from 'cutdown-html'

export type {ToHtmlOptions}

/** The main entry's `toHtml`, in a module with no imports. */
export const toHtml: (source: string | Uint8Array, options?: ToHtmlOptions | null) => string =
  convert
