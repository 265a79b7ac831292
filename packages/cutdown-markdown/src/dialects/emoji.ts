import {placed} from 'cutdown-remark/internal'
import {nameToEmoji} from 'gemoji'
import {asMarker, span, text} from '../nodes.ts'
import type {Dialect} from '../reading.ts'
import {inlineRule, marker, matchAt} from '../syntax/pattern.ts'
import {replace} from '../tree.ts'

const shortcode = /(?<![A-Za-z\d/]|(?<![\w+-]):):(?<name>[a-z\d_+-]{1,80}):(?![A-Za-z\d])/y
/** The icon sets of Material for MkDocs. */
const icon = /^(?:fontawesome|lucide|material|octicons|simple)-/

/** `:tada:`, and icons such as `:material-check:`. */
export const emoji: Dialect = {
  syntax: (reading) => [
    inlineRule(reading, {
      first: ':',
      find(start) {
        const match = matchAt(shortcode, reading.source, start)
        const name = match?.groups.name ?? ''
        return Object.hasOwn(nameToEmoji, name) || icon.test(name) ? match : undefined
      },
      node: marker('emoji')
    })
  ],
  transform(tree, reading) {
    replace(tree, (node) => {
      const name = asMarker(node, 'emoji')?.groups.name
      if (name === undefined) return undefined
      const character = nameToEmoji[name]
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
