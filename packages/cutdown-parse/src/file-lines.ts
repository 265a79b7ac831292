import type {BlockContent, FileRef, FileRefGroup, ImageBlock} from 'cutdown-ast'
import type {Token} from 'cutdown-tokenizer'
import type {AttributeBlock} from './attributes.ts'
import type {Builder} from './builder.ts'
import type {FileGroups} from './options.ts'
import {spanOf} from './position.ts'

type Group = FileRefGroup['group']

interface FileLine {
  node: FileRef | ImageBlock
  group: Group | undefined
  /** Held back, since a line in a group has one slot more than a line alone. */
  chain: AttributeBlock[]
}

const defaultGroups: Record<Group, readonly string[]> = {
  image: ['png', 'jpg', 'jpeg', 'gif', 'webp', 'svg'],
  video: ['mp4', 'avi', 'mov'],
  audio: ['mp3', 'wav', 'aac', 'ogg']
}

/** A run of adjacent file and image lines. */
export class FileLines {
  readonly #build: Builder
  readonly #lines: FileLine[] = []

  constructor(build: Builder) {
    this.#build = build
  }

  add(token: Token): void {
    let chain: AttributeBlock[] = []
    const node = this.#build.node(token, (held) => (chain = held)) as FileRef | ImageBlock
    const group = node.type === 'FileRef' ? groupOf(node, this.#build.options.fileGroups) : 'image'
    this.#lines.push({node, group, chain})
  }

  /** The blocks that the lines make: a group for each stretch of one kind of media. */
  finish(): BlockContent[] {
    const lines = this.#lines
    const {attributes} = this.#build
    const blocks: BlockContent[] = []

    for (let start = 0, end = 1; start < lines.length; start = end++) {
      const {node, group, chain} = lines[start]!
      while (group && lines[end]?.group === group) end++
      if (!group || (node.type === 'ImageBlock' && end === start + 1)) {
        attributes.deal(chain, [node])
        blocks.push(node)
        continue
      }
      this.#build.countNode(node.position!.start.offset!)
      const members = lines.slice(start, end)
      const children = members.map((line) => line.node)
      const block: FileRefGroup = {
        type: 'FileRefGroup',
        group,
        children,
        position: spanOf(children)
      }
      for (const line of members) attributes.deal(line.chain, [block, line.node])
      blocks.push(block)
    }
    return blocks
  }
}

function groupOf({path, query}: FileRef, groups: FileGroups | null | undefined): Group | undefined {
  const name = path.slice(0, path.length - query.length).toLowerCase()
  const hasExtension = (extension: string): boolean => name.endsWith(`.${extension.toLowerCase()}`)
  return (['image', 'video', 'audio'] as const).find((group) =>
    (groups?.[group] ?? defaultGroups[group]).some(hasExtension)
  )
}
