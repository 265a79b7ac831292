import type {Document} from 'cutdown-ast'
import {report, setOrigin} from 'cutdown-ast/internal'
import type {Problem} from 'cutdown-tokenizer'
import {scan, type LineTable, type Scan, type Scanned} from 'cutdown-tokenizer/internal'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {Builder} from './builder.ts'
import {buildDocument} from './document.ts'
import type {ReplaceBlock} from './flow.ts'
import type {FromCutdownOptions} from './options.ts'
import {edition, profileOf} from './profile.ts'
import {decodeUtf8, hasByteOrderMark} from './utf8.ts'

/** All that one parse gives. */
export interface Parsed {
  tree: Document
  lines: LineTable
  nodeCount: number
  /** The tokenizer's and the builder's, by place and then by code. */
  problems: Problem[]
}

/** Parse text or UTF-8. `hookFor` gets the text. */
export function parse(
  input: string | Uint8Array,
  options: FromCutdownOptions,
  hookFor?: (source: string) => ReplaceBlock
): Parsed {
  return reportingRefusal(options.file, () => {
    const isBytes = ArrayBuffer.isView(input)
    const source = isBytes ? decodeUtf8(input) : input
    const isStripped = isBytes && hasByteOrderMark(input) && !source.startsWith('\uFEFF')
    return build(scan(source, options, 'builder'), options, isStripped, hookFor?.(source))
  })
}

/** Parse text, and keep the tokens for the linter, which would otherwise tokenize it again. */
export function parseWithTokens(
  source: string,
  options: FromCutdownOptions
): {tree: Document; scanned: Scanned} {
  return reportingRefusal(options.file, () => {
    const whole = scan(source, options, 'linter')
    const [tokens = []] = whole.batches
    const {tree, lines} = build({...whole, batches: [tokens]}, options, false)
    return {tree, scanned: {tokens, lines}}
  })
}

/** Build the tree, and tell the file what was found. */
export function build(
  {source, lines, batches, problems: found}: Scan,
  options: FromCutdownOptions,
  strippedByteOrderMark: boolean,
  replaceBlock?: ReplaceBlock
): Parsed {
  const builder = new Builder(source, lines, options)
  const tree = buildDocument(builder, batches, replaceBlock)
  setOrigin(tree, {source, strippedByteOrderMark})
  const problems = found
    .concat(builder.problems)
    .sort((a, b) => a.start - b.start || Number(a.code > b.code) - Number(a.code < b.code))

  const {file, strict} = options
  if (file) {
    file.data.cutdown = {edition, profile: profileOf(options.extensions)}
    for (const {code, reason, recovery, start, end} of problems) {
      report(file, {code, reason, note: recovery, place: lines.position(start, end), fatal: strict})
    }
  }
  return {tree, lines, problems, nodeCount: builder.nodeCount}
}

/** Run a parse. If the input is refused, the message is on the file as well as thrown. */
export function reportingRefusal<Result>(
  file: VFile | null | undefined,
  run: () => Result
): Result {
  try {
    return run()
  } catch (error) {
    if (!(error instanceof VFileMessage)) throw error
    const {ruleId: code = '', reason, note = '', place} = error
    throw report(file, {code, reason, note, place, fatal: true}) ?? error
  }
}
