import type {PandocDocument} from 'cutdown-pandoc'

/** The arguments with which pandoc may get a title from a file. The document's would hide it. */
const metadataFile = /^-(?:d|-defaults|-metadata-file|-epub-metadata)/

/** A reader lists a book by its title, so one that has none takes that of its first heading. */
export function prepareForEpub({blocks, meta}: PandocDocument, args: readonly string[]): void {
  const heading = blocks.find((block) => block.t === 'Header')
  if (meta.title || !heading || args.some((each) => metadataFile.test(each))) return
  meta.title = {t: 'MetaInlines', c: heading.c[2].filter(({t}) => t !== 'Note')}
}
