import {cutdownParse, fromCutdown} from 'cutdown-parse'
import {tokenize} from 'cutdown-tokenizer'
import fc from 'fast-check'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {cutdownStringify, toCutdown} from '../src/index.ts'

/** Run a property. `RUNS=5000 SEED=7 vitest run` makes a long run of it. */
export function check(property, runs = 200) {
  const {RUNS = runs, SEED = 1} = process.env
  fc.assert(property, {numRuns: Number(RUNS), seed: Number(SEED)})
}

/** A tree without positions and data. */
export function bare(tree) {
  const replacer = (key, value) => (key === 'position' || key === 'data' ? undefined : value)
  return JSON.parse(JSON.stringify(tree, replacer))
}

export const read = (source, options?) => bare(fromCutdown(source, options))

/** The text of a tree, and the messages about it. */
export function write(tree, options?) {
  const file = new VFile()
  const text = toCutdown(tree, {...options, file})
  return {text, messages: file.messages}
}

/** Parse, change the tree, and write it with the plugin. */
export function edit(source, change, options?) {
  const processor = unified().use(cutdownParse, options).use(cutdownStringify, options)
  const tree = processor.parse(source)
  change(tree)
  const file = new VFile()
  return {tree, text: processor.stringify(tree, file), messages: file.messages}
}

export function commentsIn(source) {
  const comments = tokenize(source).list.filter(({type}) => type === 'comment')
  return comments.map(({start, end}) => source.slice(start, end))
}

/** Every node of a tree with its parent, in source order. */
export function walk(node, parent = undefined, all = []) {
  all.push({node, parent})
  for (const child of node.children ?? []) walk(child, node, all)
  return all
}

export const find = (tree, type, index = 0) =>
  walk(tree).filter(({node}) => node.type === type)[index].node

export const text = (value, data?) => ({type: 'Text', value, ...(data && {data})})

/** A parent node. Strings among its children are Text. */
export const node = (type, fields, ...children) => ({
  type,
  ...fields,
  children: children.map((child) => (typeof child === 'string' ? text(child) : child))
})

export const paragraph = (...children) => node('Paragraph', {}, ...children)
export const document = (...blocks) => node('Document', {}, node('Page', {}, ...blocks))
