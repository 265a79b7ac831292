import {StreamLanguage, syntaxHighlighting} from '@codemirror/language'
import {json} from '@codemirror/legacy-modes/mode/javascript'
import {html} from '@codemirror/legacy-modes/mode/xml'
import type {Extension} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {tagHighlighter, tags} from '@lezer/highlight'
import type {View} from '../worker/analyze.ts'

/** The lines of worker/outline.ts. */
const outline = StreamLanguage.define({
  token(stream) {
    if (stream.match(/^[│├└ {}]+/)) return 'punctuation'
    if (stream.match(/^"(?:[^"\\]|\\.)*"/)) return 'string'
    if (stream.match(/^[\w.:-]+=/)) return 'attributeName'
    if (stream.match(/^[A-Z]\w*/)) return 'tagName'
    if (stream.match(/^\w+/)) return 'number'
    stream.next()
    return 'punctuation'
  }
})

const colours = syntaxHighlighting(
  tagHighlighter([
    {tag: [tags.tagName, tags.typeName], class: 'token-bullet'},
    {tag: [tags.attributeName, tags.propertyName], class: 'token-name'},
    {tag: tags.string, class: 'token-literal'},
    {tag: [tags.number, tags.atom], class: 'token-target'},
    {tag: tags.punctuation, class: 'token-marker'}
  ])
)

/** How each view that is text looks. */
export const languages: Record<Exclude<View, 'preview'>, Extension> = {
  html: [colours, StreamLanguage.define(html), EditorView.lineWrapping],
  tree: [colours, outline],
  json: [colours, StreamLanguage.define(json), EditorView.lineWrapping],
  markdown: EditorView.lineWrapping
}
