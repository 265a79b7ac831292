import type {PandocExtension} from 'cutdown-pandoc'
import type {ParseExtension} from 'cutdown-parse'
import type {HastExtension} from 'cutdown-rehype'
import type {MdastExtension} from 'cutdown-remark'
import type {StringifyExtension} from 'cutdown-stringify'

/** An extension for every stage: its syntax, its nodes, and its form in each output. */
export type Extension = ParseExtension &
  HastExtension &
  StringifyExtension &
  MdastExtension &
  PandocExtension
