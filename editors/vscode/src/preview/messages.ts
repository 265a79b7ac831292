/** A document as the preview shows it. */
export interface Content {
  /** Which document it is. */
  uri: string
  /** Each element has the line that it starts on as `data-line`. */
  html: string
  /** The URLs at which the webview can read the document's folder and the site's root. */
  folder: string
  root: string
}

// Lines count from 0, and may have a fraction.
export type ToWebview =
  {type: 'show'; content: Content; line: number | undefined} | {type: 'scroll'; line: number}

export type FromWebview =
  {type: 'ready'} | {type: 'scroll'; line: number} | {type: 'open'; url: string}
