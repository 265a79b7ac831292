declare module '*.cutdown' {
  /** The document as HTML, with the URLs that Vite gives its images. */
  export const html: string
  /** The first Page's Meta. */
  export const matter: Record<string, unknown>
  /** The headings, in order. */
  export const headings: Array<{depth: number; slug: string; text: string}>
}
