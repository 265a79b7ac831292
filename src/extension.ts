import type {ParseExtension} from 'cutdown-parse'
import type {HastExtension} from 'cutdown-rehype'
import type {MdastExtension} from 'cutdown-remark'
import type {StringifyExtension} from 'cutdown-stringify'

/** An extension for every stage: its syntax, its nodes, its HTML, its text and its Markdown. */
export type Extension = ParseExtension & HastExtension & StringifyExtension & MdastExtension
