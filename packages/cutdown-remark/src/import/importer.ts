import type {Node as CutdownNode} from 'cutdown-ast'
import {report} from 'cutdown-ast/internal'
import type {Definition, FootnoteDefinition, FootnoteReference, Nodes, Reference} from 'mdast'
import type {Node} from 'unist'
import type {VFile} from 'vfile'
import {nameFootnotes} from '../footnote-names.ts'
import {labelKey, survey, type Survey} from './survey.ts'

type MessageCode = 'not-in-cutdown' | 'raw-html' | 'unknown-node' | 'unused-definition'

/** The state of one run from mdast to Cutdown. */
export class Importer {
  /** Comment lines that wait for a block to stand on. */
  comments: string[] = []
  /** Footnotes that were found where only inline content fits. They follow that block. */
  readonly strayFootnotes: FootnoteDefinition[] = []
  /** The HTML elements whose start tag has a message, so that the end tag needs none. */
  readonly reportedTags: Set<string> = new Set()
  private readonly file: VFile | undefined
  private readonly survey: Survey
  private readonly footnoteNames: Map<FootnoteDefinition, string>
  private readonly footnoteTargets = new Map<string, string>()
  private source: string | undefined

  constructor(nodes: readonly Nodes[], maxDepth: number, file: VFile | undefined) {
    this.file = file
    this.survey = survey(nodes, maxDepth)
    const {footnotes} = this.survey
    this.footnoteNames = nameFootnotes(footnotes, labelOf, (name) =>
      isName(name) ? name : undefined
    )
    // In Markdown the first definition counts.
    for (const footnote of footnotes.toReversed()) {
      this.footnoteTargets.set(labelKey(footnote), this.footnoteNames.get(footnote)!)
    }
  }

  definitionOf(reference: Reference): Definition | undefined {
    return this.survey.definitions.get(labelKey(reference))
  }

  isUsed(definition: Definition): boolean {
    const key = labelKey(definition)
    return this.survey.references.has(key) && this.survey.definitions.get(key) === definition
  }

  footnoteName(node: FootnoteDefinition | FootnoteReference): string {
    if (node.type === 'footnoteDefinition') return this.footnoteNames.get(node)!
    return this.footnoteTargets.get(labelKey(node)) ?? labelOf(node)
  }

  takeComments(): string[] {
    return this.comments.splice(0)
  }

  /** The Markdown between two offsets, if it is known. */
  slice(start: number | undefined, end: number | undefined): string | undefined {
    if (!this.file || start === undefined || end === undefined) return undefined
    // remark's offsets do not count a byte order mark.
    this.source ??= String(this.file).replace(/^\uFEFF/, '')
    return end <= this.source.length ? this.source.slice(start, end) : undefined
  }

  report(node: Node, reason: string, note: string, code: MessageCode = 'not-in-cutdown'): void {
    report(this.file, {code, reason, note, place: node.position})
  }

  reportUnknown(node: Node): void {
    const reason = `Cutdown has no node for the Markdown node \`${node.type}\``
    this.report(node, reason, 'Its text is kept.', 'unknown-node')
  }
}

/** A label as it was typed. */
export function labelOf(node: {label?: string | null | undefined; identifier: string}): string {
  return node.label ?? node.identifier
}

/** Whether Cutdown takes a text as the name of a block or a footnote. */
export function isName(text: string): boolean {
  return /^[\w.-]+$/.test(text)
}

/** Leave comment lines on a node for the writer, above those that it has there. */
export function addComments(
  node: CutdownNode,
  side: 'commentsBefore' | 'commentsAfter',
  lines: readonly string[] | undefined
): void {
  if (!lines?.length) return
  node.data ??= {}
  node.data[side] = lines.concat(node.data[side] ?? [])
}
