/** The names of GitHub, Docusaurus, VitePress, MkDocs and Obsidian, by the colour that they get. */
export const calloutNames: Readonly<Record<string, readonly string[]>> = {
  note: ['note', 'info', 'abstract', 'summary', 'tldr', 'todo', 'seealso', 'admonition'],
  tip: ['tip', 'hint', 'success', 'check', 'done'],
  important: ['important', 'example'],
  warning: ['warning', 'attention', 'question', 'help', 'faq'],
  danger: ['danger', 'caution', 'error', 'failure', 'fail', 'missing', 'bug'],
  quote: ['quote', 'cite']
}
