import {placed} from 'cutdown-remark/internal'
import {gemoji, nameToEmoji} from 'gemoji'
import {asMarker, span, text} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {inlineRule, marker, matchAt} from '../syntax/pattern.ts'
import {replace} from '../tree.ts'

const shortcode = /(?<![A-Za-z\d/]|(?<![\w+-]):):(?<name>[a-z\d_+-]{1,80}):(?![A-Za-z\d])/y
/** The icon sets of Material for MkDocs. */
const icon = /^(?:fontawesome|lucide|material|octicons|simple)-/
/** GitHub's names, and Unicode's with underscores, which MkDocs has. */
const characters = new Map([
  ...gemoji.map(
    ({description, emoji}) => [description.toLowerCase().replace(/\W+/g, '_'), emoji] as const
  ),
  ...Object.entries(nameToEmoji)
])

/** `:tada:`, and icons such as `:material-check:`. */
export const emoji: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {
      first: ':',
      find(start) {
        const match = matchAt(shortcode, reading.source, start)
        const name = match?.groups.name ?? ''
        return characters.has(name) || icon.test(name) ? match : undefined
      },
      node: marker('emoji')
    })
  ],
  transform(tree, reading) {
    replace(tree, (node) => {
      const name = asMarker(node, 'emoji')?.groups.name
      if (name === undefined) return undefined
      const character = characters.get(name)
      if (character) return placed(text(character), node)
      reading.reportOnce(
        'component',
        node,
        'Cutdown has no icons',
        'Each is the span `::icon`, which shows nothing until it has a handler.'
      )
      return placed(span('icon', [{key: 'name', value: name}]), node)
    })
  }
}
