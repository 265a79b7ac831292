import {format} from 'cutdown-stringify'

/** The part of Prettier's options that has a say. Prettier itself sees to `endOfLine`. */
interface Options {
  printWidth: number
  proseWrap?: 'always' | 'never' | 'preserve'
}

/** `format` does all the work, so Prettier's tree is one node that holds the result. */
interface Formatted {
  text: string
  sourceLength: number
}

interface PrettierPlugin {
  languages: Array<{
    name: string
    parsers: string[]
    extensions: string[]
    vscodeLanguageIds: string[]
  }>
  parsers: {
    cutdown: {
      astFormat: string
      parse(source: string, options: Options): Formatted
      locStart(node: Formatted): number
      locEnd(node: Formatted): number
    }
  }
  printers: {cutdown: {print(path: {node: Formatted}): string}}
}

/** A Prettier plugin whose output is that of `format`. */
const plugin: PrettierPlugin = {
  languages: [
    {
      name: 'Cutdown',
      parsers: ['cutdown'],
      extensions: ['.cutdown'],
      vscodeLanguageIds: ['cutdown']
    }
  ],
  parsers: {
    cutdown: {
      astFormat: 'cutdown',
      parse: (source, {printWidth, proseWrap}) => ({
        text: format(source, {width: proseWrap === 'always' ? printWidth : undefined}),
        sourceLength: source.length
      }),
      locStart: () => 0,
      locEnd: (node) => node.sourceLength
    }
  },
  // One string, since Prettier trims the spaces before each line break that it knows of.
  printers: {cutdown: {print: ({node}) => node.text}}
}

export default plugin
